// The stand-alone LVDS transmitter. Paths are relative to this file, as verilator -F expects.
cdc/lvdsgen_sync.v
gearbox/lvdsgen_gearbox.v
lvds/lvdsgen_lvds_mapper.v
lvds/lvdsgen_lvds_transmitter.v
