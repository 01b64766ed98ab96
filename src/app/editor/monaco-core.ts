/** The first stage of `loadMonaco`. */
import 'monaco-editor/editor/browser/coreCommands';
