#pragma once

#include "frontend-qt/emulation/runner.hpp"

#include <QPushButton>

namespace bp::qt {

/// Says over a screen why its machine stands still: a switch has stopped it, or it is paused where
/// no status bar says so. A click sets it going.
class StandstillSign final : public QPushButton {
public:
    StandstillSign(QWidget& screen, Runner& runner);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void show_reason();

    bool paused_ = false;
    bool stopped_ = false;
};

}  // namespace bp::qt
