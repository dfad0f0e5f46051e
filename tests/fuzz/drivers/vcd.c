/* A waveform goes the way of `lvdsgen decode`, through the virtual panel to a diagnosis. */
#include "sim/diagnose/receiver.h"
#include "sim/wave/capture.h"
#include "tests/fuzz/fuzz.h"

static bool receive(struct lg_vcd_reader *reader, const struct lg_pin_finder *finder, bool expect,
                    struct lvdsgen_error *error)
{
    static struct lvdsgen_panel profile;
    uint64_t wires = lg_pin_finder_found(finder);
    lg_panel_init(&profile);
    profile.mapping = LG_JEIDA_18;
    profile.ports = lg_capture_ports(wires);
    wires &= LG_WIRE_BIT(profile.ports * LG_PAIRS_PER_PORT) - 1;
    lg_capture_trim_profile(&profile, wires);
    if (!lg_pin_finder_check(finder, lg_capture_needs(&profile), wires, error))
        return false;

    struct lg_receiver_setup setup = {
        .any_size = true, .any_mapping = true, .lanes_seen = lg_capture_lanes(wires, &profile)};
    struct lvdsgen_receiver *receiver = lg_receiver_new(&profile, setup, error);
    bool ok = receiver && (!expect || lg_receiver_expect_pattern(receiver, "bars", 0, error)) &&
              lg_capture_play(reader, wires, &profile, &receiver->sampler, error) &&
              lg_receiver_conclude(receiver, error);
    lvdsgen_receiver_free(receiver);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct lvdsgen_error error = {0};
    FILE *file = fmemopen((void *)bytes, size, "rb");
    struct lg_pin_finder *finder = lg_pin_finder_new(LG_LVDS, NULL, &error);
    REQUIRE(file && finder, "out of memory");

    struct lg_vcd_reader *reader = lg_vcd_reader_open(file, "input", finder, &error);
    bool expect = size % 8 == 0; /* a diagnosis is slow, so only some inputs get one */
    accepted(reader && receive(reader, finder, expect, &error), &error);
    lg_vcd_reader_free(reader);
    lg_pin_finder_free(finder);
    fclose(file);
    return 0;
}
