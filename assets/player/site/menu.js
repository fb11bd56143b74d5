/**
 * Mark a link as chosen, or not. In a menu that has become a strip, the chosen one is brought into view.
 * @param {Element} link
 * @param {boolean} isChosen
 */
export function markChosen(link, isChosen) {
  link.setAttribute("aria-current", String(isChosen));
  const menu = link.closest(".side");
  if (!isChosen || !menu) return;
  // Not scrollIntoView, which would also move a page that has the site in an iframe.
  const [own, all] = [link.getBoundingClientRect(), menu.getBoundingClientRect()];
  menu.scrollLeft += own.x + own.width / 2 - (all.x + all.width / 2);
}
