/** The names under which compiled code gets the two functions of `Guards`. */
export const guardNames = '__guardLoop, __guardCall';
