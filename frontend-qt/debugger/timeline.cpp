#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/history/history.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

#include <algorithm>

namespace bp::qt {
namespace {

/// The slider's unit.
constexpr Time notch = 100ms;
constexpr int notches_per_page = 5s / notch;

struct TimeRange {
    int earliest;
    int now;
    int latest;
    bool operator==(const TimeRange&) const = default;
};

TimeRange read_range(Session& session) {
    const auto& history = session.extension<History>();
    const auto notches = [](Time time) { return static_cast<int>(time / notch); };
    return {notches(history.earliest()), notches(session.now()), notches(history.latest())};
}

std::string clock_text(int notches) {
    const auto time = notches * notch;
    return fmt::format("{}:{:02}.{}", time / 1min, time % 1min / 1s, time % 1s / notch);
}

}  // namespace

QWidget* make_timeline(Runner& runner) {
    auto* slider = new QSlider{Qt::Horizontal};
    slider->setAccessibleName("Timeline");
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setPageStep(notches_per_page);
    // A drag asks for more places than can be visited, so each job goes to the latest.
    const auto wanted = std::make_shared<std::atomic<Time>>(never);
    QObject::connect(slider, &QSlider::valueChanged, slider, [&runner, wanted](int notches) {
        *wanted = notches * notch;
        runner.set_paused(true);
        runner.post([wanted](Session& session) {
            auto& history = session.extension<History>();
            if (const auto time = wanted->exchange(never); time != never) {
                history.go_to(std::clamp(time, history.earliest(), history.latest()));
            }
        });
    });
    auto* resume = push_button("Run from Here", [&runner] { runner.set_paused(false); });
    resume->setFocusPolicy(Qt::TabFocus);
    auto* clock = new QLabel;
    clock->setMinimumWidth(clock->fontMetrics().horizontalAdvance("00:00.0 of 00:00.0"));

    auto* view = new QWidget;
    auto* row = new QHBoxLayout{view};
    row->addWidget(resume);
    row->addWidget(slider, 1);
    row->addWidget(clock);
    view->setFocusProxy(slider);
    view->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    runner.watch(
        *view, debugger_interval, read_range, [slider, clock, wanted](const TimeRange& range) {
            clock->setText(to_qt(clock_text(range.now) + " of " + clock_text(range.latest)));
            if (!slider->isSliderDown() && wanted->load() == never) {
                const QSignalBlocker not_travelling{slider};
                slider->setRange(range.earliest, range.latest);
                slider->setValue(range.now);
            }
        });
    return view;
}

}  // namespace bp::qt
