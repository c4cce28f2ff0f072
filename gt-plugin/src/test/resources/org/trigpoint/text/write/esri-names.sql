-- Writes esri-names.tsv of the package text.write: sqlite3 -readonly -separator "$(printf '\t')" proj.db < esri-names.sql
SELECT '# Written by esri-names.sql: ESRI''s names for EPSG''s objects (https://epsg.org), as PROJ''s proj.db lists them.';
SELECT '# The kind, then the code, an ellipsoid''s name or a unit''s metres, then ESRI''s name. A unit has EPSG''s name too.';
SELECT table_name, code, min(alt_name) FROM alias_name
  WHERE source = 'ESRI' AND auth_name = 'EPSG'
    AND table_name IN ('geodetic_datum', 'vertical_datum', 'geodetic_crs', 'vertical_crs')
  GROUP BY 1, 2 ORDER BY 1, 2;
SELECT 'ellipsoid', e.name, min(a.alt_name) FROM ellipsoid e
  JOIN alias_name a ON a.table_name = 'ellipsoid' AND a.auth_name = e.auth_name AND a.code = e.code
  WHERE a.source = 'ESRI' AND e.auth_name = 'EPSG' GROUP BY 2 ORDER BY 2;
SELECT 'unit', u.conv_factor, min(a.alt_name), u.name FROM unit_of_measure u
  JOIN alias_name a ON a.table_name = 'unit_of_measure' AND a.auth_name = u.auth_name AND a.code = u.code
  WHERE a.source = 'ESRI' AND u.auth_name = 'EPSG' AND u.type = 'length' GROUP BY u.code ORDER BY u.code;
