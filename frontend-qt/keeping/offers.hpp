#pragma once

#include <QString>

#include <functional>
#include <string>

namespace bp::qt {

class DriveBar;
class OfferBar;
class Runner;

/// Offers the other file whenever a disk has two: the image and its newer NAME-changed copy, or a
/// restored disk and the image that it no longer matches.
void offer_other_versions(OfferBar& bar, Runner& runner, DriveBar& drives);

/// For a fresh start: offers for a while the latest state of that key in which the user did
/// something, if there is one.
void offer_kept_state(OfferBar& bar, const std::string& key,
                      const std::function<void(const std::string& path)>& resume);

}  // namespace bp::qt
