// SPDX-License-Identifier: MIT
//
// What most files of the harness and the drivers include, compiled once to halve their build.

#include <algorithm>
#include <deque>
#include <fstream>
#include <functional>
#include <gmpxx.h>
#include <map>
#include <memory>
#include <sstream>
#include <string>
#include <vector>
