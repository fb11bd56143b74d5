"""The Learn page, chapter by chapter."""

from playwright.sync_api import expect

from detcolor.course.chapters import CHAPTERS, question_of, task_of
from tests.browser.acts import choose, expect_place, press, settle


def test_a_student_goes_through_the_whole_course(app):
    page = app("learn")
    for number, (key, chapter) in enumerate(CHAPTERS.items(), 1):
        if number > 1:
            press(page, f"On to: {chapter.title}")
        expect(page.locator("h1")).to_have_text(f"{number}. {chapter.title}")
        expect(page.locator("h1")).to_be_in_viewport()
        question = question_of(key, 1)
        asked = question.asked.place[:2]
        settle(page)
        expect_place(page, *(question.opening or question.asked).place[:2])
        page.locator(".detcolor").press("End")
        press(page, "Next edge")
        expect_place(page, *asked)
        expect(page.get_by_text("What to take away")).to_have_count(0)
        press(page, question.answer)
        expect(page.get_by_text(f"Right: {question.answer}")).to_be_visible()
        expect_place(page, *question.revealed.place[:2])
        if task := task_of(key, 1):
            settle(page)
            press(page, "Try it")
            expect(page.get_by_text("Not yet.")).to_be_visible()
            for option in task.solution:
                choose(page, task.label, option)
            page.keyboard.press("Escape")
            press(page, "Try it")
            expect(page.get_by_text("Solved.")).to_be_visible()
    page.reload()
    expect(page.get_by_text("Predicted right in 9 of 9")).to_be_visible()


def test_a_wrong_answer_is_explained_and_a_new_seed_asks_anew(app):
    page = app("learn?chapter=bad-vertices&seed=1")
    first = page.get_by_text("Is this vertex good?").inner_text()
    press(page, "Good")
    expect(page.get_by_test_id("stAlert")).to_contain_text(
        question_of("bad-vertices", 1).explanation
    )
    press(page, "Another question")
    page.wait_for_url("**seed=2")
    expect(page.get_by_text("Is this vertex good?")).not_to_have_text(first)
    press(page, "Good")
    press(page, "Watch this whole run")
    expect(page.locator("h1")).to_have_text("From the course")
    expect_place(page, *question_of("bad-vertices", 2).revealed.place[:2])
