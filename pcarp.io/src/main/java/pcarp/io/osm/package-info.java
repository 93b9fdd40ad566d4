/** Reads track from an extract of OpenStreetMap: PBF, XML or Overpass's JSON. */
package pcarp.io.osm;
