// SPDX-License-Identifier: MIT
//
// What the harness needs of one Verilated design. The harness is built once; each design is a
// shared object that holds the generated code and adapter.cpp, and nothing else.

#pragma once

class VerilatedContext;
class VerilatedVcdC;

struct Adapter {
    using PortVisitor = void (*)(void *visitor, const char *name, void *data, int width,
                                 bool input);

    void *(*create)(VerilatedContext *context);
    void (*destroy)(void *model);
    void (*eval)(void *model);
    void (*visit_ports)(void *model, PortVisitor visit, void *visitor);
    void (*trace)(void *model, VerilatedVcdC *waves);
};

extern "C" const Adapter graypeg_adapter;
