// SPDX-License-Identifier: MIT
//
// A simulated design, and its signals by name.

#pragma once

#include <cstdint>
#include <deque>
#include <gmpxx.h>
#include <memory>
#include <string>

struct Adapter;
class Design;
class Recorder;

// A port, or an internal signal that the core's .vlt file makes public. Reading one first lets the
// design settle, so that it reflects every input set so far.
class Signal {
  public:
    enum class Kind { input, output, internal };

    Signal(Design &design, std::string name, void *data, int width, Kind kind)
        : name(std::move(name)), width(width), kind(kind), design_(design), data_(data) {}
    Signal(const Signal &) = delete;

    uint64_t get(); // the low 64 bits
    mpz_class wide();
    bool equals(const mpz_class &value);
    void set(uint64_t value); // both drop the bits past `width`
    void set(const mpz_class &value);

    const std::string name;
    const int width;
    const Kind kind;

  private:
    friend class Recorder;

    size_t bytes() const;
    void before_read();
    void before_write();
    uint64_t load() const;
    void store(uint64_t value);
    mpz_class stored() const;

    Design &design_;
    void *data_;
    bool was_read_ = false;
};

class Design {
  public:
    // Files to write; an empty name means none.
    struct Outputs {
        std::string waves, coverage, recording;
        uint64_t clocks_to_record = 0;
    };

    // Every register starts with random contents drawn from `seed`, and every input at 0.
    Design(const Adapter &adapter, uint64_t seed, Outputs outputs);
    ~Design();

    bool has_port(const std::string &name) const;
    Signal &port(const std::string &name);

    // `path` starts below the core, as in "queue.g_entry[2].digit_q". An array takes an index.
    // Netlists and mutants have no internal signals.
    bool has_internals() const;
    Signal &internal(const std::string &path);
    Signal &internal(const std::string &path, int element);

    // One rising edge of a clock, or of two at the same instant.
    void edge(Signal &clock) { edge(clock, clock); }
    void edge(Signal &clock, Signal &other);
    uint64_t edges() const { return edges_; }

  private:
    friend class Signal;
    struct Simulator;

    void settle();
    void record_before_write(const Signal &signal);
    Signal &find_internal(const std::string &path, const int *element);

    const Adapter &adapter_;
    const Outputs outputs_;
    std::unique_ptr<Simulator> simulator_;
    std::unique_ptr<Recorder> recorder_;
    std::deque<Signal> ports_, internals_;
    uint64_t edges_ = 0;
    bool settled_ = false;
};

// Inline, because a long run spends half its time here.

inline void Signal::before_read() {
    if (!design_.settled_ && kind != Kind::input)
        design_.settle();
    was_read_ = true;
}

inline void Signal::before_write() {
    if (design_.recorder_)
        design_.record_before_write(*this);
    design_.settled_ = false;
}

inline uint64_t Signal::get() {
    before_read();
    return width <= 8 ? *static_cast<const uint8_t *>(data_) : load();
}

inline void Signal::set(uint64_t value) {
    before_write();
    if (width <= 8)
        *static_cast<uint8_t *>(data_) = value & ((1U << width) - 1);
    else
        store(value);
}
