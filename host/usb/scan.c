#include "host/usb/scan.h"

#include <ctype.h>
#include <libusb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"

enum {
    FTDI_VENDOR = 0x0403
};

static const struct lg_cable *cable_of(libusb_device *usb)
{
    static const struct lg_cable *const cables[] = {&lg_ft2232h_cable, &lg_ft231x_cable, NULL};
    struct libusb_device_descriptor descriptor;
    if (libusb_get_device_descriptor(usb, &descriptor) != 0 || descriptor.idVendor != FTDI_VENDOR)
        return NULL;
    const struct lg_cable *const *cable = cables;
    while (*cable && (*cable)->product_id != descriptor.idProduct)
        cable++;
    return *cable;
}

/* The kernel's copy: asking the device would need permission, and would not leave it alone. */
static void read_string(const char *path, const char *attribute, char *text, int room)
{
    char name[128];
    snprintf(name, sizeof name, "/sys/bus/usb/devices/%s/%s", path, attribute);
    FILE *file = fopen(name, "r");
    if (!file || !fgets(text, room, file))
        text[0] = '\0';
    if (file)
        fclose(file);

    text[strcspn(text, "\n")] = '\0';
    for (; *text; text++)
        if (iscntrl((unsigned char)*text))
            *text = '?';
}

static void describe(struct lg_usb_device *device, libusb_device *usb, const struct lg_cable *cable)
{
    struct lvdsgen_error unused;
    *device = (struct lg_usb_device){
        .bus = libusb_get_bus_number(usb),
        .address = libusb_get_device_address(usb),
        .cable = cable,
        .board = lg_board_find(cable->board, &unused),
    };

    uint8_t ports[7];
    int depth = libusb_get_port_numbers(usb, ports, (int)sizeof ports);
    int length = sprintf(device->path, "%u", device->bus);
    for (int i = 0; i < depth; i++)
        length += sprintf(device->path + length, "%c%u", i ? '.' : '-', ports[i]);

    read_string(device->path, "serial", device->serial, (int)sizeof device->serial);
    read_string(device->path, "product", device->product, (int)sizeof device->product);
    device->recognised = strncmp(device->product, cable->product, strlen(cable->product)) == 0;
}

static int by_path(const void *left, const void *right)
{
    const struct lg_usb_device *a = left, *b = right;
    return strcmp(a->path, b->path);
}

void lg_usb_scan(struct lg_usb_scan *scan)
{
    libusb_context *context;
    libusb_device **list = NULL;
    scan->count = 0;
    if (libusb_init(&context) != 0)
        return;

    ssize_t count = libusb_get_device_list(context, &list);
    for (ssize_t i = 0; i < count && scan->count < LG_MAX_USB_DEVICES; i++) {
        const struct lg_cable *cable = cable_of(list[i]);
        if (cable)
            describe(&scan->devices[scan->count++], list[i], cable);
    }
    libusb_free_device_list(list, 1);
    libusb_exit(context);
    qsort(scan->devices, scan->count, sizeof *scan->devices, by_path);
}
