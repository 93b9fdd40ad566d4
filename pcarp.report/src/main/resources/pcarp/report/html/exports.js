// What a page that shows the report's sections in its own way may use.
export { byId, clamp, today, openNetwork, EdgeTable, makeAllSortable, preparePrinting, prepareRotas };
