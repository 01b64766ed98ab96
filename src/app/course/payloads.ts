/** A sheet is a document with no text of its own. These payloads hold its Markdown and a student's work on it. */
export const SHEET = 'sheet';
export const WORK = 'work';
/** Present on the teacher's own copy, which can be edited and marked against. */
export const TEACHING = 'teaching';
/** The index of the exercise on screen. */
export const SHOWN = 'exercise';
/** Ties a document to a lesson. It holds the lesson's file name. */
export const LESSON = 'lesson';
/** Present on an exercise that a student generated for themselves, which nobody marks. */
export const UNMARKED = 'unmarked';
/** On the teacher's copy: the tab on screen, the hand-ins that were added, and the marks that were set by hand. */
export const TAB = 'tab';
export const HAND_INS = 'hand-ins';
export const OWN_MARKS = 'marks';
