/* A chip's buffer. */
#ifndef TEST_BENCH_FIFO_H
#define TEST_BENCH_FIFO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct fifo {
    size_t size; /* at most that of `bytes` */
    size_t first, count;
    uint8_t bytes[4096];
};

/* False, with the byte lost, if it is full. */
static inline bool fifo_put(struct fifo *fifo, uint8_t byte)
{
    if (fifo->count == fifo->size)
        return false;
    fifo->bytes[(fifo->first + fifo->count++) % sizeof fifo->bytes] = byte;
    return true;
}

static inline uint8_t fifo_peek(const struct fifo *fifo, size_t index)
{
    return fifo->bytes[(fifo->first + index) % sizeof fifo->bytes];
}

static inline uint8_t fifo_take(struct fifo *fifo)
{
    fifo->count--;
    return fifo->bytes[fifo->first++ % sizeof fifo->bytes];
}

#endif
