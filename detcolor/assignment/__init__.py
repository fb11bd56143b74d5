"""The programming assignment: write eight functions of ``detcolor.reference`` yourself.

    handout.py      writes the starter file, or the answers, from the reference's source
    tasks.py        the table of tasks, with their hints
    cases.py        generates the inputs, and makes a failing one smaller
    judges.py       decides from the definitions whether an answer is right
    submission.py   loads a student's file, as far as it can be loaded
    attempt.py      calls the student's function once, and counts its passes and memory
    trial.py        marks one task, in a process of its own
    marking.py      starts those processes, and reports

Nothing that a trial imports may load NumPy or Numba, so that its process starts at once.
"""
