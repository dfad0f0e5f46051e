#include "host/usb/chip.h"

#include <errno.h>
#include <fcntl.h>
#include <libusb.h>
#include <linux/usbdevice_fs.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "host/base/error.h"

enum {
    /* Time for a program that was just killed to let go. */
    BUSY_TRIES = 25,
    BUSY_PAUSE_MS = 10,

    EMPTY_READS = 500,
    LATENCY_MS = 1,
    CLAIM_FAILED = -5, /* of ftdi_usb_open_dev() */
};

void lg_sleep_ms(unsigned ms)
{
    struct timespec pause = {ms / 1000, ms % 1000 * 1000000L};
    nanosleep(&pause, NULL);
}

static bool unplugged(const struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    return lg_device_fault(error,
                           "%s was unplugged. If it still has power, so may the panel: plug it in "
                           "again, and repeat the command or run `lvdsgen off`",
                           chip->name);
}

static bool is_gone(const struct lg_ftdi *chip)
{
    uint32_t capabilities = 0;
    return ioctl(chip->lock, USBDEVFS_GET_CAPABILITIES, &capabilities) < 0 && errno == ENODEV;
}

static bool take_lock(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    char node[32];
    snprintf(node, sizeof node, "/dev/bus/usb/%03u/%03u", chip->device.bus, chip->device.address);
    chip->lock = open(node, O_RDWR | O_CLOEXEC);
    if (chip->lock < 0 && (errno == EACCES || errno == EPERM))
        return lg_device_fault(error,
                               "%s: no permission to open %s. Copy 60-lvdsgen.rules to "
                               "/etc/udev/rules.d/, then plug the board in again",
                               chip->name, node);
    if (chip->lock < 0)
        return lg_device_fault(error, "%s: cannot open %s: %s", chip->name, node, strerror(errno));

    for (unsigned try = 0; try < BUSY_TRIES; try++) {
        if (flock(chip->lock, LOCK_EX | LOCK_NB) == 0)
            return true;
        lg_sleep_ms(BUSY_PAUSE_MS);
    }
    return lg_device_fault(error, "%s is busy: another lvdsgen is using it. Let that one finish",
                           chip->name);
}

bool lg_ftdi_open(struct lg_ftdi *chip, const struct lg_usb_device *device,
                  struct lvdsgen_error *error)
{
    *chip = (struct lg_ftdi){.device = *device};
    snprintf(chip->name, sizeof chip->name, "%s at %s", device->board->name, device->path);
    return take_lock(chip, error) && lg_ftdi_claim(chip, error);
}

void lg_ftdi_close(struct lg_ftdi *chip)
{
    lg_ftdi_release(chip);
    if (chip->lock >= 0)
        close(chip->lock);
}

bool lg_ftdi_claim(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    chip->context = ftdi_new();
    if (!chip->context)
        return lg_device_fault(error, "%s: cannot start libusb", chip->name);
    chip->context->module_detach_mode = AUTO_DETACH_REATACH_SIO_MODULE;

    int result = CLAIM_FAILED;
    for (unsigned try = 0; result == CLAIM_FAILED && try < BUSY_TRIES; try++) {
        lg_sleep_ms(try ? BUSY_PAUSE_MS : 0);
        result = ftdi_usb_open_bus_addr(chip->context, chip->device.bus, chip->device.address);
    }
    if (result == 0)
        return lg_ftdi_check(chip, ftdi_set_latency_timer(chip->context, LATENCY_MS), error);
    if (is_gone(chip))
        unplugged(chip, error);
    else if (result == CLAIM_FAILED)
        lg_error_set(
            error, LVDSGEN_DEVICE_FAULT,
            "%s is busy: another program, such as a JTAG tool, is using it. Close that one",
            chip->name);
    else
        lg_ftdi_check(chip, result, error);
    lg_ftdi_release(chip);
    return false;
}

void lg_ftdi_release(struct lg_ftdi *chip)
{
    if (!chip->context)
        return;
    if (chip->context->usb_dev) {
        ftdi_set_bitmode(chip->context, 0, BITMODE_RESET);
        ftdi_usb_close(chip->context);
    }
    ftdi_free(chip->context);
    chip->context = NULL;
}

bool lg_ftdi_check(struct lg_ftdi *chip, int result, struct lvdsgen_error *error)
{
    if (result >= 0)
        return true;

    /* libftdi keeps libusb's reason to itself, so ask again. */
    uint8_t status[2];
    libusb_device_handle *handle = chip->context->usb_dev;
    if (!handle || libusb_control_transfer(handle, LIBUSB_ENDPOINT_IN, LIBUSB_REQUEST_GET_STATUS, 0,
                                           0, status, sizeof status, 100) == LIBUSB_ERROR_NO_DEVICE)
        return unplugged(chip, error);
    return lg_device_fault(error, "%s: %s. Try another cable or port", chip->name,
                           ftdi_get_error_string(chip->context));
}

bool lg_ftdi_set_mode(struct lg_ftdi *chip, enum ftdi_mpsse_mode mode, uint8_t outputs,
                      struct lvdsgen_error *error)
{
    chip->inbox_count = 0;
    chip->partial_byte = 0;
    return lg_ftdi_check(chip, ftdi_set_bitmode(chip->context, outputs, (uint8_t)mode), error) &&
           lg_ftdi_check(chip, ftdi_tcioflush(chip->context), error);
}

bool lg_ftdi_write(struct lg_ftdi *chip, const uint8_t *bytes, size_t count,
                   struct lvdsgen_error *error)
{
    return lg_ftdi_check(chip, ftdi_write_data(chip->context, bytes, (int)count), error);
}

bool lg_ftdi_read_all(struct lg_ftdi *chip, uint8_t *bytes, size_t count,
                      struct lvdsgen_error *error)
{
    for (unsigned empty = 0; count;) {
        int got = ftdi_read_data(chip->context, bytes, (int)count);
        if (!lg_ftdi_check(chip, got, error))
            return false;
        if (got == 0 && ++empty == EMPTY_READS)
            return lg_device_fault(error, "%s: the FTDI chip does not answer. Plug it in again",
                                   chip->name);
        bytes += got;
        count -= (size_t)got;
    }
    return true;
}
