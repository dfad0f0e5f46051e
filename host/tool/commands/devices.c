#include <stdio.h>

#include "host/tool/device_options.h"
#include "host/tool/json.h"

struct finding {
    const char *board, *part, *gateware;
    struct lvdsgen_error problem;
};

static struct finding examine(const struct lg_usb_device *device)
{
    struct finding finding = {.board = "", .part = "", .gateware = "unknown"};
    if (!device->recognised)
        return finding;

    finding.board = device->board->name;
    struct lg_usb *usb = lg_usb_open(device, &finding.problem);
    if (usb) {
        finding.part = usb->fpga.part;
        finding.gateware = lg_design_name(usb->fpga.design);
    }
    lg_usb_close(usb);
    return finding;
}

static const char *or_dash(const char *text)
{
    return text[0] ? text : "-";
}

static void print_text(const struct lg_usb_scan *scan)
{
    static const char format[] = "%-10s %-12s %-9s %-13s %-9s %s\n";
    if (scan->count)
        printf(format, "PATH", "SERIAL", "BOARD", "FPGA", "GATEWARE", "PRODUCT");
    else
        tell("no board found. Check its USB cable and its power");

    for (const struct lg_usb_device *at = scan->devices; at < scan->devices + scan->count; at++) {
        struct finding finding = examine(at);
        printf(format, at->path, or_dash(at->serial), or_dash(finding.board), or_dash(finding.part),
               finding.gateware, at->product);
        if (finding.problem.message[0])
            tell("%s", finding.problem.message);
    }
}

static void print_json(const struct lg_usb_scan *scan)
{
    json_object *root = json_object_new_array();
    for (const struct lg_usb_device *at = scan->devices; at < scan->devices + scan->count; at++) {
        struct finding finding = examine(at);
        json_object *entry = json_append_object(root);
        json_put_text(entry, "path", at->path);
        json_put_text(entry, "serial", at->serial);
        json_put_text(entry, "product", at->product);
        json_put_text(entry, "board", finding.board);
        json_put_text(entry, "fpga", finding.part);
        json_put_text(entry, "gateware", finding.gateware);
        json_put_text(entry, "problem", finding.problem.message);
    }
    json_print(root);
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct lg_usb_scan scan;
    (void)error;
    catch_interrupts();
    lg_usb_scan(&scan);
    (has_option(arguments, "json") ? print_json : print_text)(&scan);
    return true;
}

const struct command command_devices = {
    .name = "devices",
    .summary = "list the boards on USB",
    .details =
        "A board is known by its USB product string, and its gateware through JTAG, which the "
        "design in it does not see. Other FTDI chips are listed, and not opened.",
    .example = "lvdsgen devices",
    .options = {json_options},
    .run = run,
};
