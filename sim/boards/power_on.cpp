// SPDX-License-Identifier: MIT
//
// Usage: power_on CLOCKS KEY_CLOCK PINS_FILE
//
// Runs a board's chip from power-on at 12 MHz, as a terminal at 115200 baud would see it: the text
// goes to standard output, and a key is pressed at KEY_CLOCK. Each change of the other output pins
// goes to PINS_FILE, as the clock and their value.

#include "Vboard.h"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

namespace {

constexpr double bit_clocks = 12e6 / 115200;

[[noreturn]] void fail(long clock, const char *what) {
    std::fprintf(stderr, "at clock %ld: %s\n", clock, what);
    std::exit(1);
}

// Stricter than a real receiver: the line may change only near the boundary of a bit.
class Receiver {
  public:
    void sample(long clock, bool line) {
        if (bit_ < 0 && !line) {
            start_ = clock;
            bit_ = 0;
            frame_ = 0;
        }
        const double bits = static_cast<double>(clock - start_) / bit_clocks;
        if (bit_ >= 0 && line != was_ && std::abs(bits - std::round(bits)) > 0.05)
            fail(clock, "the serial line changed in the middle of a bit");
        was_ = line;
        if (bit_ < 0 || bits < bit_ + 0.5)
            return;
        frame_ = frame_ >> 1 | static_cast<int>(line) << 9;
        if (++bit_ < 10)
            return;
        if ((frame_ & 0x201) != 0x200)
            fail(clock, "a byte has no start bit or no stop bit");
        std::putchar(frame_ >> 1 & 0xff);
        bit_ = -1;
    }

  private:
    long start_ = 0;
    int bit_ = -1, frame_ = 0;
    bool was_ = true;
};

// The line that carries a 'U', which has the most edges that a byte can have.
bool key_line(long clocks_since) {
    const auto bit = static_cast<long>(static_cast<double>(clocks_since) / bit_clocks);
    return clocks_since < 0 || bit > 9 || bit % 2 == 1;
}

} // namespace

int main(int argc, char **argv) {
    if (argc != 4)
        fail(0, "usage: power_on CLOCKS KEY_CLOCK PINS_FILE");
    const long clocks = std::stol(argv[1]), key_clock = std::stol(argv[2]);
    std::ofstream changes(argv[3]);
    Vboard board;
    Receiver receiver;
    long pins = -1;

    for (long clock = 0; clock < clocks; clock++) {
        board.rx = key_line(clock - key_clock);
        board.clk = 0;
        board.eval();
        receiver.sample(clock, board.tx);
        if (board.pins != pins) {
            pins = board.pins;
            changes << clock << ' ' << pins << '\n';
        }
        board.clk = 1;
        board.eval();
    }
    return changes.flush() ? 0 : 1;
}
