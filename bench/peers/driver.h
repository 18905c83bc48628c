// What every driver does. It reads one sentence a line, with spaces between syllables, and prints
// each conversion. Its last line is JSON: the milliseconds spent loading and converting.
#pragma once
#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>

using Clock = std::chrono::steady_clock;

template <class Convert> int drive(Clock::time_point started, Convert convert) {
    std::chrono::duration<double, std::milli> loading = Clock::now() - started, converting{};
    for (std::string line; std::getline(std::cin, line);) {
        std::replace(line.begin(), line.end(), ' ', '\'');
        auto before = Clock::now();
        std::string text = convert(line);
        converting += Clock::now() - before;
        std::cout << text << '\n';
    }
    std::cout << "{\"loading\":" << loading.count() << ",\"converting\":" << converting.count() << "}\n";
    return 0;
}
