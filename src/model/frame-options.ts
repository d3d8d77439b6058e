/** The `columns` of a frame whose author names no number. The frame's proportions then decide. */
export const AUTOMATIC_COLUMNS = 0;
