/** Keeps downloads in `window.caught`, as a data URL, since WebDriver cannot reach the file. */
() => {
  window.caught = null;
  URL.createObjectURL = (blob) => {
    const reader = new FileReader();
    reader.onload = () => {
      window.caught = reader.result;
    };
    reader.readAsDataURL(blob);
    return "";
  };
  HTMLAnchorElement.prototype.click = () => {};
};
