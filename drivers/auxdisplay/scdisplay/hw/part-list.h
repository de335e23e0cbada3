/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every part and its family. main.c includes this once for each ID table, and
 * tools/parts/update writes the lists in the overlays and the manual from it.
 */

SCDISPLAY_PART("scd55100", scdisplay_scd5510x),
SCDISPLAY_PART("scd55101", scdisplay_scd5510x),
SCDISPLAY_PART("scd55102", scdisplay_scd5510x),
SCDISPLAY_PART("scd55103", scdisplay_scd5510x),
SCDISPLAY_PART("scd55104", scdisplay_scd5510x),

SCDISPLAY_PART("scd55100a", scdisplay_scd5510x),
SCDISPLAY_PART("scd55101a", scdisplay_scd5510x),
SCDISPLAY_PART("scd55102a", scdisplay_scd5510x),
SCDISPLAY_PART("scd55103a", scdisplay_scd5510x),
SCDISPLAY_PART("scd55104a", scdisplay_scd5510x),

SCDISPLAY_PART("scd5580", scdisplay_scd558x),
SCDISPLAY_PART("scd5581", scdisplay_scd558x),
SCDISPLAY_PART("scd5582", scdisplay_scd558x),
SCDISPLAY_PART("scd5583", scdisplay_scd558x),
SCDISPLAY_PART("scd5584", scdisplay_scd558x),

SCDISPLAY_PART("scd5580a", scdisplay_scd558x),
SCDISPLAY_PART("scd5581a", scdisplay_scd558x),
SCDISPLAY_PART("scd5582a", scdisplay_scd558x),
SCDISPLAY_PART("scd5583a", scdisplay_scd558x),
SCDISPLAY_PART("scd5584a", scdisplay_scd558x),

SCDISPLAY_PART("scf5740", scdisplay_scf574x),
SCDISPLAY_PART("scf5742", scdisplay_scf574x),
SCDISPLAY_PART("scf5744", scdisplay_scf574x),

SCDISPLAY_PART("sce5780", scdisplay_sce578x),
SCDISPLAY_PART("sce5781", scdisplay_sce578x),
SCDISPLAY_PART("sce5782", scdisplay_sce578x),
SCDISPLAY_PART("sce5783", scdisplay_sce578x),
SCDISPLAY_PART("sce5784", scdisplay_sce578x),
SCDISPLAY_PART("sce5785", scdisplay_sce578x),
SCDISPLAY_PART("sce5786", scdisplay_sce578x),

SCDISPLAY_PART("sda5708", scdisplay_sda5708),

SCDISPLAY_PART("scdv5540", scdisplay_scdv554x),
SCDISPLAY_PART("scdv5541", scdisplay_scdv554x),
SCDISPLAY_PART("scdv5542", scdisplay_scdv554x),
SCDISPLAY_PART("scdv5543", scdisplay_scdv554x),
SCDISPLAY_PART("scdv5544", scdisplay_scdv554x),

SCDISPLAY_PART("scdq5541", scdisplay_scdq554x),
SCDISPLAY_PART("scdq5542", scdisplay_scdq554x),
SCDISPLAY_PART("scdq5543", scdisplay_scdq554x),
SCDISPLAY_PART("scdq5544", scdisplay_scdq554x),
