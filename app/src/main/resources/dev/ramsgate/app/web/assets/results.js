// Brings to life what the report's renderers drew.
import { element } from './workbench.js';
import { explore } from './chart.js';

// The page's policy forbids style attributes, but lets a script set a style.
for (const styled of document.querySelectorAll('.report [data-style]')) {
  for (const declaration of styled.dataset.style.split(';').filter(Boolean)) styled.style.setProperty(...declaration.split(':'));
}

const charts = [...document.querySelectorAll('.report figure > .values')].map((values) => values.parentElement);
charts[0]?.parentElement.after(element('p', { id: 'chart-help', class: 'chart-help' },
  'Point at a chart for its values, and drag across it to zoom. By keyboard: left and right go along a series, up and down change series, '
  + '+ and − zoom, Shift with an arrow moves the view, and 0 shows all.'));
charts.forEach(explore);
