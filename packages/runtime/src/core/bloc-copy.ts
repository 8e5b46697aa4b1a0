let isBuilding = false;

/** Whether the bloc under construction is a throw-away copy, for which `persist` does nothing. */
export function isBuildingCopy(): boolean {
  return isBuilding;
}

/** Runs a bloc's factory again, for a copy that is only read and then closed. */
export function buildCopy<Result>(create: () => Result): Result {
  const wasBuilding = isBuilding;
  isBuilding = true;
  try {
    return create();
  } finally {
    isBuilding = wasBuilding;
  }
}
