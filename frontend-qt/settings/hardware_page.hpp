#pragma once

#include "runtime/guide/card_cage.hpp"

#include <QWidget>

namespace bp::qt {

/// What the pages of Settings work on together.
struct HardwareDraft {
    Launch launch;
    CardCage cage;
    /// To be called after each change to the launch.
    std::function<void()> changed{};
};

/// A page of Settings. Several pages may change one setting, so each is filled as it is shown.
class HardwarePage : public QWidget {
public:
    virtual void fill() = 0;
};

/// What an owner would have chosen, and how files and ROMs are treated.
HardwarePage* make_owners_page(HardwareDraft& draft);
/// The cards, their jumpers, and the user's plugins.
HardwarePage* make_slots_page(HardwareDraft& draft);
/// Every option of every part.
HardwarePage* make_advanced_page(HardwareDraft& draft);

}  // namespace bp::qt
