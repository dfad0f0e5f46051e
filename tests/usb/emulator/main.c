/*
 * Boards on a USB bus of umockdev's, for tests/usb/emulation.py. It prints the test bed's folder.
 * Then it reads commands, a JSON object a line, and answers each with its board's state.
 */
#include <json-c/json.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "tests/usb/emulator/usbfs.h"

#define FRAME_LIMIT_PS 5e10

static const char *text(json_object *command, const char *key)
{
    return json_object_get_string(json_object_object_get(command, key));
}

static unsigned number(json_object *command, const char *key, unsigned long otherwise)
{
    json_object *value = json_object_object_get(command, key);
    return (unsigned)(value ? json_object_get_uint64(value) : otherwise);
}

static void insist(bool ok, const struct lvdsgen_error *error)
{
    if (!ok)
        g_error("%s", error->message);
}

static struct usbfs *plug(json_object *command, UMockdevTestbed *testbed)
{
    struct lvdsgen_error error;
    const struct lg_board *board = lg_board_find(text(command, "plug"), &error);
    insist(board, &error);

    struct usbfs *usbfs = g_new0(struct usbfs, 1);
    usbfs->port = number(command, "port", 0);
    usbfs->serial = g_strdup(text(command, "serial"));
    usbfs->product = g_strdup(text(command, "product"));
    chip_init(&usbfs->chip, board, number(command, "idcode", 0));
    usbfs->chip.tap.map_path = g_strdup(text(command, "map"));
    usbfs_plug(usbfs, testbed);
    return usbfs;
}

static void attach_panel(struct fpga *fpga, const char *name, json_object *settings)
{
    struct lvdsgen_error error;
    struct lvdsgen_panel *profile = lvdsgen_panel_open(name, &error);
    insist(profile, &error);
    if (settings) {
        json_object_object_foreach(settings, key, value)
            insist(lvdsgen_panel_set(profile, key, json_object_get_string(value), &error), &error);
    }
    insist(fpga_attach(fpga, profile, &error), &error);
    lvdsgen_panel_free(profile);
}

/* As if from its flash. */
static void boot(struct tap *tap, const char *path)
{
    g_autofree char *bytes = NULL;
    size_t size;
    struct design design;
    if (!g_file_get_contents(path, &bytes, &size, NULL) ||
        !design_read(&design, (const uint8_t *)bytes, size, tap->idcode, path))
        g_error("%s: not a bitstream for this FPGA", path);
    tap_wake(tap, &design);
}

static void obey(struct usbfs *usbfs, json_object *command)
{
    struct chip *chip = &usbfs->chip;
    struct fpga *fpga = &chip->fpga;
    struct lvdsgen_error error;

    usbfs->unplug_at = number(command, "unplug_at", usbfs->unplug_at);
    usbfs->unplugged = number(command, "unplugged", usbfs->unplugged);
    chip->noise = number(command, "noise", chip->noise);
    chip->other_version = number(command, "other_version", chip->other_version);
    fpga->unlock = (uint8_t)number(command, "unlock", fpga->unlock);
    fpga->lamp_failed = number(command, "lamp_failed", fpga->lamp_failed);

    if (text(command, "hang_at"))
        usbfs_hang_at(usbfs, number(command, "hang_at", 0));
    if (text(command, "panel"))
        attach_panel(fpga, text(command, "panel"), json_object_object_get(command, "set"));
    if (text(command, "boot"))
        boot(&chip->tap, text(command, "boot"));
    fpga_run(fpga, MODEL_TICK_PS * number(command, "run_ms", 0));
    if (text(command, "picture") && fpga_await_frame(fpga, FRAME_LIMIT_PS))
        insist(lvdsgen_image_write(fpga->panel->picture, text(command, "picture"), &error), &error);
    fpga_flush(fpga);
}

static void report(const struct usbfs *usbfs)
{
    const struct chip *chip = &usbfs->chip;
    const struct fpga *fpga = &chip->fpga;
    const struct {
        const char *name;
        double value;
    } figures[] = {
        {"ioctls", (double)usbfs->ioctls},
        {"writes", (double)usbfs->writes},
        {"hung", usbfs->hung != NULL},
        {"driver_attached", usbfs->driver_attached},
        {"mode", chip->mode},
        {"tck_hz", chip->mpsse.fastest_hz},
        {"sent_to_design", (double)(chip->serial_bytes + chip->tap.user_bits)},
        {"damaged", (double)chip->damaged},
        {"loads", chip->tap.loads},
        {"pins", fpga->pins},
        {"lane_bps", fpga->model ? 1e12 / fpga->bit_ps : 0},
    };
    json_object *root = json_object_new_object(), *violations = json_object_new_object();
    for (size_t i = 0; i < LG_COUNT(figures); i++)
        json_object_object_add(root, figures[i].name, json_object_new_double(figures[i].value));
    for (size_t i = 0; fpga->panel && i < fpga->panel->findings.violation_count; i++) {
        const struct lg_violation *violation = &fpga->panel->findings.violations[i];
        json_object_object_add(violations, violation->rule,
                               json_object_new_string(violation->message));
    }
    json_object_object_add(root, "violations", violations);
    puts(json_object_to_json_string(root));
    json_object_put(root);
}

int main(void)
{
    static struct usbfs *ports[8];
    UMockdevTestbed *testbed = umockdev_testbed_new();
    g_autofree char *folder = umockdev_testbed_get_root_dir(testbed);
    signal(SIGPIPE, SIG_IGN); /* clients get killed */
    setvbuf(stdout, NULL, _IOLBF, 0);
    puts(folder);

    for (char line[4096]; fgets(line, sizeof line, stdin);) {
        json_object *command = json_tokener_parse(line);
        struct usbfs **port = &ports[number(command, "port", 0) % LG_COUNT(ports)];
        if (text(command, "plug"))
            *port = plug(command, testbed);
        g_assert(*port);
        g_mutex_lock(&emulator_lock);
        obey(*port, command);
        report(*port);
        g_mutex_unlock(&emulator_lock);
        json_object_put(command);
    }
    g_object_unref(testbed);
    return 0;
}
