#include <stdio.h>

#include "host/base/error.h"
#include "host/device/device.h"
#include "host/tool/device_options.h"
#include "host/tool/json.h"

struct report {
    struct lg_usb_device usb;
    struct lg_fpga fpga;
    struct lg_device_status status; /* all zero if the FPGA is empty */
};

static const char *power_state(const struct lg_device_status *status)
{
    if (!status->supply)
        return status->requested && !status->clock_fault && !status->lamp_fault ? "rising" : "off";
    if (!status->requested || status->clock_fault || status->lamp_fault)
        return "falling";
    return status->backlight ? "on" : "rising";
}

static void print_text(const struct report *report)
{
    const struct lg_device_status *status = &report->status;
    printf("board      %s at %s, %s\n", report->usb.board->name, report->usb.path,
           report->fpga.part);
    printf("gateware   %s\n", lg_design_name(report->fpga.design));
    printf("power      %s\n", power_state(status));
    if (report->fpga.design == LG_DESIGN_NONE)
        return;

    printf("clocks     word %.3f MHz, lanes %.1f Mb/s (measured)%s\n", status->word_hz / 1e6,
           4 * status->serial_hz / 1e6, status->clock_ok ? "" : "; not fit for a panel");
    if (status->width)
        printf("panel      %s, %u x %u at %.2f Hz, %s\n", status->panel, status->width,
               status->height, status->refresh_hz, status->mini ? "mini-LVDS" : "LVDS");
    if (status->backlight)
        printf("backlight  %.0f %%%s\n", status->duty_percent,
               status->duty_held ? ", held higher for now by the lamp's rules" : "");
}

static void print_json(const struct report *report)
{
    const struct lg_device_status *status = &report->status;
    json_object *root = json_object_new_object();
    json_put_text(root, "board", report->usb.board->name);
    json_put_text(root, "path", report->usb.path);
    json_put_text(root, "serial", report->usb.serial);
    json_put_text(root, "fpga", report->fpga.part);
    json_put_text(root, "gateware", lg_design_name(report->fpga.design));
    json_put_text(root, "power", power_state(status));
    json_put_flag(root, "supply", status->supply);
    json_put_flag(root, "data", status->data);
    json_put_flag(root, "backlight", status->backlight);
    json_put_real(root, "duty_percent", status->duty_percent);
    json_put_flag(root, "clock_ok", status->clock_ok);
    json_put_flag(root, "clock_fault", status->clock_fault);
    json_put_flag(root, "lamp_fault", status->lamp_fault);
    json_put_real(root, "word_clock_khz", status->word_hz / 1e3);
    json_put_real(root, "serial_clock_khz", status->serial_hz / 1e3);
    json_put_text(root, "panel", status->panel);
    json_put_text(root, "interface", status->mini ? "mini-lvds" : "lvds");
    json_put_integer(root, "hactive", status->width);
    json_put_integer(root, "vactive", status->height);
    json_put_real(root, "refresh_hz", status->refresh_hz);
    json_print(root);
}

static bool read_report(struct report *report, struct lg_usb *usb, struct lvdsgen_error *error)
{
    *report = (struct report){.usb = usb->chip.device, .fpga = usb->fpga};
    if (usb->fpga.design == LG_DESIGN_NONE) {
        lg_usb_close(usb);
        return true;
    }
    struct lvdsgen_device *device = device_from_usb(usb, NULL, error);
    bool ok = device && lg_device_status(device, &report->status, error);
    lvdsgen_device_close(device);
    return ok;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct report report;
    struct lg_usb *usb = usb_from_options(arguments, error);
    if (!usb || !read_report(&report, usb, error))
        return false;

    (has_option(arguments, "json") ? print_json : print_text)(&report);
    if (report.status.clock_fault || report.status.lamp_fault)
        return lg_device_fault(error,
                               "the panel was powered down, because %s; `lvdsgen off` or "
                               "`lvdsgen show` clears this",
                               report.status.clock_fault ? "its clock failed"
                                                         : "it reported a lamp fault");
    return true;
}

const struct command command_status = {
    .name = "status",
    .summary = "say what a board is showing, and its measured clocks",
    .details = "It changes nothing. The exit status is 3 if a fault has powered the panel down.",
    .example = "lvdsgen status --json",
    .options = {which_device_options, json_options},
    .run = run,
};
