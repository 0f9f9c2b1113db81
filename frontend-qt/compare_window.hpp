#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "runtime/compare/in_step.hpp"
#include "runtime/compare/outputs.hpp"
#include "runtime/compare/side.hpp"

#include <QMainWindow>
#include <QTimer>

class QLabel;

namespace bp::qt {

class ScreenView;

/// One of the sides could not be started.
struct SideError : Error {
    SideError(const Error& cause, std::size_t index) : Error(cause), side(index) {}

    std::size_t side;
};

/// Machines side by side, in step and under one keyboard. Output that differs is marked.
class CompareWindow final : public QMainWindow {
public:
    /// Throws SideError.
    explicit CompareWindow(const std::vector<Side>& sides);
    ~CompareWindow() override;

    const std::vector<ScreenView*>& screens() const { return screens_; }

private:
    QWidget* make_side(const Side& side);
    void add_menus();
    void for_all(const Runner::Job& job);
    void start_over();
    void ask_for_outputs();
    void mark_differences();

    Convoy convoy_;
    std::vector<std::unique_ptr<Runner>> runners_;
    std::vector<ScreenView*> screens_;
    Names names_;
    std::vector<QLabel*> captions_;
    /// Empty for a side that has had neither a program nor a key.
    std::vector<std::optional<Output>> outputs_;
    std::size_t answers_due_ = 0;
    QLabel* verdict_;
    QTimer marking_;
};

}  // namespace bp::qt
