// A page whose figures are being worked out again loads itself afresh, unless the reader is using a control.
if (document.querySelector('[data-refresh]')) {
  setInterval(() => {
    if (!document.hidden && !document.activeElement.closest('form')) location.reload();
  }, 3000);
}
