#pragma once

#include "core/descriptor/descriptor.hpp"

namespace bp {

/// The programs that come with a machine, as "samples/wave.bas": those in its folder, and the
/// listings that its starter disk has besides.
Names samples_of(const Descriptor& machine);

/// One of those. Throws Error if it cannot be read.
Bytes read_sample(const Descriptor& machine, const std::string& sample);

}  // namespace bp
