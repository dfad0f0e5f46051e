#include "tests/usb/emulator/usbfs.h"

#include <errno.h>
#include <linux/usbdevice_fs.h>
#include <string.h>
#include <sys/ioctl.h>

enum {
    SETUP_BYTES = 8,
    VENDOR_OUT = 0x40,
    STANDARD_IN = 0x80,
    GET_DESCRIPTOR = 6,
};

GMutex emulator_lock;

struct urb {
    UMockdevIoctlClient *client;
    UMockdevIoctlData *header, *buffer;
    bool finished;
};

static struct usbdevfs_urb *header_of(const struct urb *urb)
{
    return (struct usbdevfs_urb *)urb->header->data;
}

static void urb_free(struct urb *urb)
{
    g_clear_pointer(&urb->buffer, umockdev_ioctl_data_unref);
    umockdev_ioctl_data_unref(urb->header);
    g_object_unref(urb->client);
    g_free(urb);
}

static void finish(struct urb *urb, int status)
{
    header_of(urb)->status = status;
    urb->finished = true;
}

/* Transfers */

static size_t string_descriptor(const struct usbfs *usbfs, unsigned index, uint8_t *out,
                                size_t room)
{
    const char *const strings[] = {"\x09", "FTDI", usbfs->product, usbfs->serial};
    const char *text = strings[index % LG_COUNT(strings)];
    uint8_t descriptor[256] = {(uint8_t)(2 + 2 * strlen(text)), 3};
    for (size_t i = 0; text[i]; i++)
        descriptor[2 + 2 * i] = (uint8_t)text[i];
    memcpy(out, descriptor, MIN(room, descriptor[0]));
    return MIN(room, descriptor[0]);
}

static void control(struct usbfs *usbfs, struct urb *urb)
{
    uint8_t *setup = urb->buffer->data;
    unsigned value = setup[2] | (unsigned)setup[3] << 8, index = setup[4] | (unsigned)setup[5] << 8;
    size_t room = (size_t)urb->buffer->data_len - SETUP_BYTES;

    bool ok = setup[0] == STANDARD_IN;
    if (setup[0] == VENDOR_OUT)
        ok = chip_control(&usbfs->chip, setup[1], value, index);
    else if (ok && setup[1] == GET_DESCRIPTOR)
        header_of(urb)->actual_length =
            (int)string_descriptor(usbfs, value & 0xff, setup + SETUP_BYTES, room);
    finish(urb, ok ? 0 : -EPIPE);
}

static void bulk_out(struct usbfs *usbfs, struct urb *urb)
{
    struct usbdevfs_urb *header = header_of(urb);
    if (usbfs->writes == usbfs->hang_at)
        usbfs->hung = g_object_ref(urb->client);
    usbfs->unplugged = usbfs->writes == usbfs->unplug_at;
    int end = header->buffer_length / (usbfs->hung || usbfs->unplugged ? 2 : 1);

    header->actual_length +=
        (int)chip_write(&usbfs->chip, urb->buffer->data + header->actual_length,
                        (size_t)(end - header->actual_length));
    if (header->actual_length == header->buffer_length)
        finish(urb, 0);
}

static void advance(struct usbfs *usbfs, struct urb *urb)
{
    struct usbdevfs_urb *header = header_of(urb);
    if (usbfs->unplugged) {
        finish(urb, -ESHUTDOWN);
    } else if (header->type == USBDEVFS_URB_TYPE_CONTROL) {
        control(usbfs, urb);
    } else if (header->endpoint == 0x02) {
        bulk_out(usbfs, urb);
    } else if (header->endpoint == 0x81) {
        header->actual_length =
            (int)chip_read(&usbfs->chip, urb->buffer->data, (size_t)header->buffer_length);
        finish(urb, header->actual_length ? 0 : -EOVERFLOW);
    } else {
        finish(urb, -EPIPE);
    }
}

/* Ioctls: each returns 0, or an errno. */

static UMockdevIoctlData *argument(UMockdevIoctlClient *client, size_t size)
{
    return umockdev_ioctl_data_resolve(umockdev_ioctl_client_get_arg(client), 0, size, NULL);
}

static int submit(struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    UMockdevIoctlData *data = argument(client, sizeof(struct usbdevfs_urb));
    if (!data)
        return EFAULT;
    struct urb *urb = g_new(struct urb, 1);
    *urb = (struct urb){g_object_ref(client), data, NULL, false};
    struct usbdevfs_urb *header = header_of(urb);
    urb->buffer = umockdev_ioctl_data_resolve(data, offsetof(struct usbdevfs_urb, buffer),
                                              (size_t)header->buffer_length, NULL);
    if (!urb->buffer || (header->type == USBDEVFS_URB_TYPE_BULK && usbfs->owner != client)) {
        urb_free(urb);
        return EBUSY;
    }

    header->actual_length = 0;
    usbfs->writes += header->endpoint == 0x02;
    g_queue_push_tail(&usbfs->urbs, urb);
    return 0;
}

static struct urb *oldest_urb(const struct usbfs *usbfs, const UMockdevIoctlClient *client)
{
    for (const GList *link = usbfs->urbs.head; link; link = link->next)
        if (((struct urb *)link->data)->client == client)
            return link->data;
    return NULL;
}

static int reap(struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    struct urb *urb = oldest_urb(usbfs, client);
    if (urb && !urb->finished)
        advance(usbfs, urb);
    if (!urb || !urb->finished)
        return EAGAIN;

    g_autoptr(UMockdevIoctlData) pointer = argument(client, sizeof(void *));
    if (pointer)
        umockdev_ioctl_data_set_ptr(pointer, 0, urb->header);
    g_queue_remove(&usbfs->urbs, urb);
    urb_free(urb);
    return 0;
}

/* Our clients have one transfer in hand at a time. */
static int discard(struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    struct urb *urb = oldest_urb(usbfs, client);
    if (urb)
        finish(urb, -ENOENT);
    return urb ? 0 : EINVAL;
}

static int claim(struct usbfs *usbfs, UMockdevIoctlClient *client, bool may_detach)
{
    if ((usbfs->owner && usbfs->owner != client) || (usbfs->driver_attached && !may_detach))
        return EBUSY;
    usbfs->driver_attached = false;
    g_set_object(&usbfs->owner, client);
    return 0;
}

static int name_driver(const struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    g_autoptr(UMockdevIoctlData) data = argument(client, sizeof(struct usbdevfs_getdriver));
    if (!data || (!usbfs->owner && !usbfs->driver_attached))
        return ENODATA;
    g_strlcpy(((struct usbdevfs_getdriver *)data->data)->driver,
              usbfs->owner ? "usbfs" : "ftdi_sio", USBDEVFS_MAXDRIVERNAME);
    return 0;
}

static int switch_driver(struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    g_autoptr(UMockdevIoctlData) data = argument(client, sizeof(struct usbdevfs_ioctl));
    if (!data || usbfs->owner)
        return EBUSY;
    usbfs->driver_attached = ((struct usbdevfs_ioctl *)data->data)->ioctl_code == USBDEVFS_CONNECT;
    return 0;
}

static int give_capabilities(UMockdevIoctlClient *client)
{
    g_autoptr(UMockdevIoctlData) data = argument(client, sizeof(uint32_t));
    if (data)
        *(uint32_t *)data->data =
            USBDEVFS_CAP_NO_PACKET_SIZE_LIM | USBDEVFS_CAP_BULK_SCATTER_GATHER;
    return 0;
}

static int dispatch(struct usbfs *usbfs, UMockdevIoctlClient *client)
{
    unsigned long request = umockdev_ioctl_client_get_request(client);
    if (request == USBDEVFS_REAPURBNDELAY)
        return reap(usbfs, client);
    if (usbfs->unplugged)
        return ENODEV;

    switch (request) {
    case USBDEVFS_GET_CAPABILITIES:
        return give_capabilities(client);
    case USBDEVFS_GETDRIVER:
        return name_driver(usbfs, client);
    case USBDEVFS_IOCTL:
        return switch_driver(usbfs, client);
    case USBDEVFS_CLAIMINTERFACE:
    case USBDEVFS_DISCONNECT_CLAIM:
        return claim(usbfs, client, request == USBDEVFS_DISCONNECT_CLAIM);
    case USBDEVFS_RELEASEINTERFACE:
        if (usbfs->owner != client)
            return EINVAL;
        g_clear_object(&usbfs->owner);
        return 0;
    case USBDEVFS_SUBMITURB:
        return submit(usbfs, client);
    case USBDEVFS_DISCARDURB:
        return discard(usbfs, client);
    default:
        return ENOTTY;
    }
}

/* umockdev never closes a client that died inside an ioctl, but it does let go of it. */
static bool owner_is_dead(const struct usbfs *usbfs)
{
    unsigned our_references = 1 + (oldest_urb(usbfs, usbfs->owner) != NULL);
    return !umockdev_ioctl_client_get_connected(usbfs->owner) ||
           G_OBJECT(usbfs->owner)->ref_count == our_references;
}

static gboolean handle_ioctl(UMockdevIoctlBase *handler, UMockdevIoctlClient *client, void *context)
{
    struct usbfs *usbfs = context;
    (void)handler;

    g_mutex_lock(&emulator_lock);
    usbfs->ioctls++;
    /* As in the kernel, the claim goes and the driver does not come back. The client is leaked. */
    if (usbfs->owner && owner_is_dead(usbfs))
        usbfs->owner = NULL;
    int failure = dispatch(usbfs, client);
    bool hangs = usbfs->hung == client;
    g_mutex_unlock(&emulator_lock);

    if (!hangs)
        umockdev_ioctl_client_complete(client, failure ? -1 : 0, failure);
    return TRUE;
}

void usbfs_hang_at(struct usbfs *usbfs, unsigned long write)
{
    g_autoptr(UMockdevIoctlClient) client = g_steal_pointer(&usbfs->hung);
    usbfs->hang_at = write;
    if (client)
        umockdev_ioctl_client_complete(client, -1, EAGAIN);
}

/* Appearing */

/* The device's, the configuration's, and for each channel an interface with two endpoints. */
static char *descriptors(const struct chip *chip)
{
    unsigned channels = chip->is_ft2232h ? 2 : 1;
    const char *packet = chip->is_ft2232h ? "0002" : "4000";
    GString *hex = g_string_new(chip->is_ft2232h ? "120100020000004003041060000701020301"
                                                 : "120100020000000803041560001001020301");
    g_string_append_printf(hex, "0902%02X00%02X010080FA", 9 + 23 * channels, channels);
    for (unsigned n = 0; n < channels; n++)
        g_string_append_printf(hex, "0904%02X0002FFFFFF020705%02X02%s000705%02X02%s00", n,
                               0x81 + 2 * n, packet, 0x02 + 2 * n, packet);
    return g_string_free(hex, FALSE);
}

void usbfs_plug(struct usbfs *usbfs, UMockdevTestbed *testbed)
{
    unsigned address = usbfs->port + 1;
    g_autofree char *hex = descriptors(&usbfs->chip);
    g_autofree char *node = g_strdup_printf("/dev/bus/usb/001/%03u", address);
    g_autofree char *record = g_strdup_printf(
        "P: /devices/usb1/1-%u\nN: %s=%s\nE: DEVNAME=%s\nE: DEVTYPE=usb_device\nE: SUBSYSTEM=usb\n"
        "A: busnum=1\\n\nA: devnum=%u\\n\nA: speed=%d\\n\nA: bConfigurationValue=1\\n\n"
        "A: product=%s\\n\nA: serial=%s\\n\nH: descriptors=%s\n",
        usbfs->port, node + strlen("/dev/"), hex, node, address, usbfs->chip.is_ft2232h ? 480 : 12,
        usbfs->product, usbfs->serial, hex);

    GError *error = NULL;
    UMockdevIoctlBase *handler = umockdev_ioctl_base_new();
    g_signal_connect(handler, "handle-ioctl", G_CALLBACK(handle_ioctl), usbfs);
    usbfs->driver_attached = true;
    if (!umockdev_testbed_add_from_string(testbed, record, &error) ||
        !umockdev_testbed_attach_ioctl(testbed, node, handler, &error))
        g_error("%s", error->message);
}
