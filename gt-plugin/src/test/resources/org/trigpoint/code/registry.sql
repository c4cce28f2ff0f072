-- For each of Registry's tables: a query of EPSG's dataset as Apache SIS has it, then one of proj.db.

-- table crs: code, name, kind, coordinate system, datum, base, conversion, horizontal part, vertical part, deprecated
SELECT 'EPSG:'||COORD_REF_SYS_CODE, COORD_REF_SYS_NAME, COORD_REF_SYS_KIND, 'EPSG:'||COORD_SYS_CODE, 'EPSG:'||DATUM_CODE,
  'EPSG:'||BASE_CRS_CODE, 'EPSG:'||PROJECTION_CONV_CODE, 'EPSG:'||CMPD_HORIZCRS_CODE, 'EPSG:'||CMPD_VERTCRS_CODE, DEPRECATED
  FROM EPSG."Coordinate Reference System";
SELECT auth_name||':'||code, name, type, coordinate_system_auth_name||':'||coordinate_system_code,
  datum_auth_name||':'||datum_code, '', '', '', '', deprecated FROM geodetic_crs WHERE auth_name IN ('IGNF', 'ESRI') UNION ALL
  SELECT auth_name||':'||code, name, 'projected', coordinate_system_auth_name||':'||coordinate_system_code, '',
  geodetic_crs_auth_name||':'||geodetic_crs_code, conversion_auth_name||':'||conversion_code, '', '', deprecated
  FROM projected_crs WHERE auth_name = 'IGNF' UNION ALL
  SELECT auth_name||':'||code, name, 'vertical', coordinate_system_auth_name||':'||coordinate_system_code,
  datum_auth_name||':'||datum_code, '', '', '', '', deprecated FROM vertical_crs WHERE auth_name = 'IGNF' UNION ALL
  SELECT auth_name||':'||code, name, 'compound', '', '', '', '', horiz_crs_auth_name||':'||horiz_crs_code,
  vertical_crs_auth_name||':'||vertical_crs_code, deprecated FROM compound_crs WHERE auth_name = 'IGNF';

-- table datum: code, name, ellipsoid, semi-major axis, inverse flattening, semi-minor axis, unit, meridian, longitude, unit
SELECT 'EPSG:'||D.DATUM_CODE, D.DATUM_NAME, ELLIPSOID_NAME, SEMI_MAJOR_AXIS, INV_FLATTENING, SEMI_MINOR_AXIS, 'EPSG:'||E.UOM_CODE,
  PRIME_MERIDIAN_NAME, GREENWICH_LONGITUDE, 'EPSG:'||P.UOM_CODE FROM EPSG."Datum" D
  LEFT JOIN EPSG."Datum Ensemble Member" M ON M.DATUM_ENSEMBLE_CODE = D.DATUM_CODE AND M.DATUM_SEQUENCE = 1
  LEFT JOIN EPSG."Datum" F ON F.DATUM_CODE = M.DATUM_CODE
  LEFT JOIN EPSG."Ellipsoid" E ON E.ELLIPSOID_CODE = COALESCE(D.ELLIPSOID_CODE, F.ELLIPSOID_CODE)
  LEFT JOIN EPSG."Prime Meridian" P ON P.PRIME_MERIDIAN_CODE = COALESCE(D.PRIME_MERIDIAN_CODE, F.PRIME_MERIDIAN_CODE);
SELECT d.auth_name||':'||d.code, d.name, e.name, semi_major_axis, inv_flattening, semi_minor_axis, 'EPSG:'||e.uom_code,
  p.name, longitude, 'EPSG:'||p.uom_code FROM geodetic_datum d
  JOIN ellipsoid e ON (e.auth_name, e.code) = (ellipsoid_auth_name, ellipsoid_code)
  JOIN prime_meridian p ON (p.auth_name, p.code) = (prime_meridian_auth_name, prime_meridian_code) UNION ALL
  SELECT auth_name||':'||code, name, '', '', '', '', '', '', '', '' FROM vertical_datum;

-- table member: datum, ensemble, the ensemble's accuracy
SELECT 'EPSG:'||DATUM_CODE, 'EPSG:'||M.DATUM_ENSEMBLE_CODE, ENSEMBLE_ACCURACY FROM EPSG."Datum Ensemble Member" M
  JOIN EPSG."Datum Ensemble" E ON E.DATUM_ENSEMBLE_CODE = M.DATUM_ENSEMBLE_CODE;
SELECT '' WHERE 0;

-- table axis: coordinate system, name, abbreviation, direction, unit
SELECT 'EPSG:'||COORD_SYS_CODE, COORD_AXIS_NAME, COORD_AXIS_ABBREVIATION, COORD_AXIS_ORIENTATION, 'EPSG:'||UOM_CODE
  FROM EPSG."Coordinate Axis" A JOIN EPSG."Coordinate Axis Name" N ON N.COORD_AXIS_NAME_CODE = A.COORD_AXIS_NAME_CODE
  ORDER BY COORD_AXIS_ORDER;
SELECT coordinate_system_auth_name||':'||coordinate_system_code, name, abbrev, orientation, uom_auth_name||':'||uom_code
  FROM axis ORDER BY coordinate_system_order;

-- table unit: code, name, kind, size
SELECT 'EPSG:'||UOM_CODE, UNIT_OF_MEAS_NAME, UNIT_OF_MEAS_TYPE, FACTOR_B / FACTOR_C FROM EPSG."Unit of Measure";
SELECT auth_name||':'||code, name, type, conv_factor FROM unit_of_measure;

-- table conversion: code, name, method's name, method's code
SELECT 'EPSG:'||COORD_OP_CODE, COORD_OP_NAME, COORD_OP_METHOD_NAME, 'EPSG:'||M.COORD_OP_METHOD_CODE
  FROM EPSG."Coordinate_Operation" O JOIN EPSG."Coordinate_Operation Method" M ON M.COORD_OP_METHOD_CODE = O.COORD_OP_METHOD_CODE;
SELECT auth_name||':'||code, name, method_name, method_auth_name||':'||method_code FROM conversion WHERE auth_name = 'IGNF';

-- table operation: code, source, target, method, accuracy
SELECT 'EPSG:'||COORD_OP_CODE, 'EPSG:'||SOURCE_CRS_CODE, 'EPSG:'||TARGET_CRS_CODE, COORD_OP_METHOD_CODE, COORD_OP_ACCURACY
  FROM EPSG."Coordinate_Operation" WHERE COORD_OP_TYPE = 'transformation' AND NOT DEPRECATED ORDER BY COORD_OP_CODE;
SELECT auth_name||':'||code, source_crs_auth_name||':'||source_crs_code, target_crs_auth_name||':'||target_crs_code,
  method_code, accuracy FROM helmert_transformation_table
  WHERE auth_name IN ('IGNF', 'ESRI') AND px IS NULL ORDER BY deprecated, 1;

-- table parameter: conversion or operation, name, code, value, unit
SELECT 'EPSG:'||COORD_OP_CODE, PARAMETER_NAME, 'EPSG:'||P.PARAMETER_CODE, PARAMETER_VALUE, 'EPSG:'||UOM_CODE
  FROM EPSG."Coordinate_Operation Parameter Value" V JOIN EPSG."Coordinate_Operation Parameter" P
  ON P.PARAMETER_CODE = V.PARAMETER_CODE WHERE PARAMETER_VALUE IS NOT NULL ORDER BY P.PARAMETER_CODE;
SELECT auth_name||':'||code, param1_name, param1_auth_name||':'||param1_code, param1_value, param1_uom_auth_name||':'||param1_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param1_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param2_name, param2_auth_name||':'||param2_code, param2_value, param2_uom_auth_name||':'||param2_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param2_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param3_name, param3_auth_name||':'||param3_code, param3_value, param3_uom_auth_name||':'||param3_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param3_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param4_name, param4_auth_name||':'||param4_code, param4_value, param4_uom_auth_name||':'||param4_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param4_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param5_name, param5_auth_name||':'||param5_code, param5_value, param5_uom_auth_name||':'||param5_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param5_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param6_name, param6_auth_name||':'||param6_code, param6_value, param6_uom_auth_name||':'||param6_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param6_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, param7_name, param7_auth_name||':'||param7_code, param7_value, param7_uom_auth_name||':'||param7_uom_code FROM conversion WHERE auth_name = 'IGNF' AND param7_value NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8605', tx, 'EPSG:'||translation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND tx NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8606', ty, 'EPSG:'||translation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND ty NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8607', tz, 'EPSG:'||translation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND tz NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8608', rx, 'EPSG:'||rotation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND rx NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8609', ry, 'EPSG:'||rotation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND ry NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8610', rz, 'EPSG:'||rotation_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND rz NOT NULL UNION ALL
  SELECT auth_name||':'||code, '', 'EPSG:8611', scale_difference, 'EPSG:'||scale_difference_uom_code FROM helmert_transformation_table WHERE auth_name IN ('IGNF', 'ESRI') AND scale_difference NOT NULL;

-- table area: a CRS's code, or "datum" or "operation" and a code; name, west, south, east, north
SELECT CASE CAST(OBJECT_TABLE_NAME AS VARCHAR(80)) WHEN 'Datum' THEN 'datum EPSG:'||OBJECT_CODE
  WHEN 'Coordinate_Operation' THEN 'operation EPSG:'||OBJECT_CODE ELSE 'EPSG:'||OBJECT_CODE END, EXTENT_NAME,
  BBOX_WEST_BOUND_LON, BBOX_SOUTH_BOUND_LAT, BBOX_EAST_BOUND_LON, BBOX_NORTH_BOUND_LAT
  FROM EPSG."Usage" U JOIN EPSG."Extent" E ON E.EXTENT_CODE = U.EXTENT_CODE ORDER BY USAGE_CODE;
SELECT CASE WHEN object_table_name LIKE '%crs' THEN '' WHEN object_table_name LIKE '%datum' THEN 'datum '
  WHEN object_table_name = 'helmert_transformation' THEN 'operation ' ELSE 'other ' END
  ||object_auth_name||':'||object_code, e.name, round(west_lon, 4), round(south_lat, 4), round(east_lon, 4), round(north_lat, 4)
  FROM usage JOIN extent e ON (e.auth_name, e.code) = (extent_auth_name, extent_code) WHERE object_auth_name IN ('IGNF', 'ESRI');

-- table earlier: one of EPSG's CRSs, its datum in proj.db's earlier dataset, a name that EPSG or ESRI gave it then
SELECT '' FROM EPSG."Datum" WHERE FALSE;
WITH crs(code, datum, name) AS (SELECT code, datum_code, name FROM geodetic_crs WHERE auth_name = 'EPSG' UNION ALL
  SELECT p.code, g.datum_code, p.name FROM projected_crs p JOIN geodetic_crs g
  ON (g.auth_name, g.code) = (geodetic_crs_auth_name, geodetic_crs_code) WHERE p.auth_name = 'EPSG')
  SELECT 'EPSG:'||code, datum, name FROM crs UNION ALL
  SELECT 'EPSG:'||crs.code, datum, alt_name FROM crs JOIN alias_name a ON a.code = crs.code
  WHERE a.auth_name = 'EPSG' AND source = 'ESRI' AND table_name IN ('geodetic_crs', 'projected_crs');
