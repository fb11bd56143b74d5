"""A file that is made on a click must still be there when the browser asks for it."""

from types import SimpleNamespace

import pytest
from streamlit.runtime.media_file_manager import MediaFileManager
from streamlit.runtime.media_file_storage import MediaFileStorageError
from streamlit.runtime.memory_media_file_storage import MemoryMediaFileStorage

from detcolor.ui import downloads


def test_a_download_outlives_other_visitors_scripts_but_not_many_later_downloads(monkeypatch):
    storage = MemoryMediaFileStorage("/media")
    files, made = MediaFileManager(storage), []

    def show_and_click(label, make, name, media_type, **_):
        made.append(files.execute_deferred(files.add_deferred(make, media_type, label, name)))

    def download(text):
        downloads.download_button("Save", lambda: text, "a.csv", "text/csv")
        for _ in range(3):
            files.remove_orphaned_files()  # Streamlit does this whenever a script ends.

    monkeypatch.setattr(downloads.st, "download_button", show_and_click)
    monkeypatch.setattr(
        downloads.runtime, "get_instance", lambda: SimpleNamespace(media_file_mgr=files)
    )
    download("Åsa")
    first = made[0].removeprefix("/media/")
    assert storage.get_file(first).content == "Åsa".encode()
    for number in range(16):
        download(str(number))
    with pytest.raises(MediaFileStorageError):
        storage.get_file(first)
