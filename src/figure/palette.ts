/** The colours of a figure in a file. They are those of the page's light theme, under the same names. */
export const LIGHT = {
  bg: '#ffffff',
  text: '#1b2230',
  muted: '#586377',
  'border-strong': '#c3cad5',
  accent: '#1a5bcc',
  'accent-soft': '#e2ecfd',
  pb: '#7637bd',
  'pb-soft': '#f1e8fb',
  closed: '#b3201f',
  'closed-soft': '#fdeaea',
  open: '#0c6e42',
  'open-soft': '#e0f4e9',
  warning: '#805300',
  premise: '#fff1cc',
};
