#include "frontend-qt/panels/tape_deck.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace bp::qt {
namespace {

constexpr int milliseconds_per_second = 1000;

struct TapeReading {
    bool loaded;
    bool moving;
    bool recording;
    int position;  ///< in seconds, like `length`
    int length;
    bool operator==(const TapeReading&) const = default;
};

TapeReading read_deck(Session& session, const std::string& part) {
    auto& machine = session.machine();
    const auto shown = [&](std::string_view name) {
        return static_cast<int>(machine.part(part).indicator(name, machine.now()).value_or(0));
    };
    const auto& drive = drive_of(machine, part);
    return {drive.medium() != nullptr, drive.busy(machine.now()), shown("recording") != 0,
            shown("position") / milliseconds_per_second, shown("length") / milliseconds_per_second};
}

QString counter_text(const TapeReading& tape) {
    if (!tape.loaded) {
        return "No tape";
    }
    const auto clock = [](int seconds) {
        return fmt::format("{}:{:02}", seconds / 60, seconds % 60);
    };
    const auto* moving = tape.recording ? "Recording" : "Playing";
    return to_qt(fmt::format("{}  {} of {}", tape.moving ? moving : "Stopped", clock(tape.position),
                             clock(tape.length)));
}

}  // namespace

QWidget* make_tape_deck(Runner& runner, const std::string& part) {
    const auto wind_to = [&runner, part](std::int64_t seconds) {
        runner.post([part, seconds](Session& session) {
            session.apply(input::Operate{part, "position", seconds * milliseconds_per_second});
        });
    };
    auto* rewind = push_button("Rewind", [wind_to] { wind_to(0); });
    rewind->setFocusPolicy(Qt::TabFocus);
    auto* slider = new QSlider{Qt::Horizontal};
    slider->setAccessibleName("Tape position");
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setTracking(false);
    QObject::connect(slider, &QSlider::valueChanged, slider, wind_to);
    auto* counter = new QLabel;
    counter->setMinimumWidth(counter->fontMetrics().horizontalAdvance("Recording  00:00 of 00:00"));

    auto* deck = new QWidget;
    auto* row = new QHBoxLayout{deck};
    row->addWidget(rewind);
    row->addWidget(slider, 1);
    row->addWidget(counter);
    deck->setFocusProxy(slider);
    deck->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    runner.watch(
        *deck, 100ms, [part](Session& session) { return read_deck(session, part); },
        [rewind, slider, counter](const TapeReading& tape) {
            counter->setText(counter_text(tape));
            rewind->setEnabled(tape.loaded);
            slider->setEnabled(tape.loaded);
            if (!slider->isSliderDown()) {
                const QSignalBlocker not_winding{slider};
                slider->setRange(0, tape.length);
                slider->setValue(tape.position);
            }
        });
    return deck;
}

}  // namespace bp::qt
