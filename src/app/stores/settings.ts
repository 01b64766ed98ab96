import { create } from 'zustand';
import { setPayload, useDocument } from './document.ts';
import { readLocal, writeLocal } from './local.ts';
import { useView } from './view.ts';

export interface Settings {
  /** `a ∈ C` or `C(a)`. */
  readonly notation: 'sets' | 'dl';
  /** Show labels in place of names. */
  readonly labels: boolean;
  /** Show each line of a trunk as the axiom that it translates. */
  readonly axioms: boolean;
  readonly theme: 'system' | 'light' | 'dark';
  /** How long the reasoner may search before it says "unknown". */
  readonly seconds: number;
}

/** A link's notation and an ontology's choice of labels. They last as long as their document, and are not saved. */
type Overrides = Partial<Pick<Settings, 'notation' | 'labels'>>;

/** The settings in force, which are the user's own under the overrides. */
interface SettingsInForce extends Settings {
  readonly dark: boolean;
  readonly own: Settings;
  readonly overrides: Overrides;
}

/** The payload, `on` or `off`, by which an ontology has its own setting for labels. */
export const LABELS = 'labels';
const KEY = 'kegamma.settings.1';
const SYSTEM_DARK = '(prefers-color-scheme: dark)';
const DEFAULTS: Settings = { notation: 'sets', labels: false, axioms: false, theme: 'system', seconds: 30 };

export const useSettings = create<SettingsInForce>(() => ({ ...DEFAULTS, dark: false, own: DEFAULTS, overrides: {} }));

function enforce(change: { readonly own?: Settings; readonly overrides?: Overrides }): void {
  const { own, overrides } = { ...useSettings.getState(), ...change };
  const { notation = own.notation, labels = own.labels } = overrides;
  const dark = own.theme === 'system' ? matchMedia(SYSTEM_DARK).matches : own.theme === 'dark';
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  useSettings.setState({ ...own, notation, labels, dark, own, overrides });
}

/** Whatever is missing or damaged in the saved settings takes its default. */
function savedSettings(): Settings {
  const { notation, labels, axioms, theme, seconds } = readLocal(KEY) ?? {};
  return {
    notation: notation === 'dl' ? notation : DEFAULTS.notation,
    labels: labels === true,
    axioms: axioms === true,
    theme: theme === 'light' || theme === 'dark' ? theme : DEFAULTS.theme,
    seconds: typeof seconds === 'number' && seconds > 0 ? seconds : DEFAULTS.seconds,
  };
}

/** Reads the saved settings, and from then on follows the system's theme and each document's overrides. */
export function followSettings(): void {
  enforce({ own: savedSettings() });
  matchMedia(SYSTEM_DARK).addEventListener('change', () => enforce({}));
  useDocument.subscribe(({ id, payloads }, before) => {
    if (id !== before.id) enforce({ overrides: LABELS in payloads ? { labels: payloads[LABELS] === 'on' } : {} });
  });
}

/** Shows a link as its author saw it. */
export function overrideNotation(notation: Settings['notation']): void {
  enforce({ overrides: { ...useSettings.getState().overrides, notation } });
}

/** Saves what the user has chosen. For an ontology, the choice of labels is kept with the document. */
export function changeSettings({ labels, ...change }: Partial<Settings>): void {
  const before = useSettings.getState();
  const own = { ...before.own, ...change };
  const overrides = { ...before.overrides, ...(change.notation && { notation: undefined }) };
  if (labels !== undefined && overrides.labels === undefined) own.labels = labels;
  else if (labels !== undefined) {
    overrides.labels = labels;
    setPayload(LABELS, labels ? 'on' : 'off');
  }
  enforce({ own, overrides });
  if (!useView.getState().embedded) writeLocal(KEY, own);
}
