#pragma once

// What every tool needs. They run before the project's own libraries are built, and so use none.

#include <cstddef>
#include <exception>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace tools {

/// Without the program's name.
using Arguments = std::vector<std::string>;

inline std::string read_file(const std::filesystem::path& path) {
    std::ifstream in{path, std::ios::binary};
    if (!in) {
        throw std::runtime_error("cannot open " + path.string());
    }
    return {std::istreambuf_iterator<char>{in}, {}};
}

inline void write_file(const std::filesystem::path& path, std::string_view bytes) {
    if (!(std::ofstream{path, std::ios::binary} << bytes << std::flush)) {
        throw std::runtime_error("cannot write " + path.string());
    }
}

/// A command line, such as "font IN.font OUT.bin", and how many arguments it needs.
struct Usage {
    std::string_view text;
    std::size_t arguments;
    bool takes_more = false;
};

/// Calls `work`, and returns the exit status: 1 if it throws, and 2 for a wrong command line.
inline int run(int argc, char** argv, const Usage& usage, void (*work)(const Arguments&)) try {
    const Arguments arguments(std::next(argv), std::next(argv, argc));
    if (arguments.size() < usage.arguments ||
        (arguments.size() > usage.arguments && !usage.takes_more)) {
        std::cerr << "usage: " << usage.text << '\n';
        return 2;
    }
    work(arguments);
    return 0;
} catch (const std::exception& error) {
    std::cerr << usage.text.substr(0, usage.text.find(' ')) << ": " << error.what() << '\n';
    return 1;
}

}  // namespace tools
