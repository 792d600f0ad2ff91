// A problem's link selects its line in what was pasted.

const lives = document.getElementById('lives');

for (const link of document.querySelectorAll('a[data-line]')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    const lines = lives.value.split('\n').slice(0, +link.dataset.line);
    const end = lines.join('\n').length;
    lives.focus();
    lives.setSelectionRange(end - lines.at(-1).length, end);
    lives.scrollTop = (lines.length - 4) * parseFloat(getComputedStyle(lives).lineHeight);
  });
}
