#include "frontend-qt/compare_window.hpp"

#include "frontend-qt/common_menus.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/docks.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/notice_bar.hpp"
#include "frontend-qt/widgets/screen_view.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/debug/transcript/output_tap.hpp"
#include "runtime/load/loader.hpp"
#include "runtime/open/placing.hpp"
#include "runtime/open/plan.hpp"

#include <QApplication>
#include <QClipboard>
#include <QGridLayout>
#include <QMenuBar>
#include <QStatusBar>

#include <utility>

namespace bp::qt {
namespace {

constexpr int sides_across = 2;
constexpr QSize side_size{620, 500};
constexpr auto marking_delay = 200ms;
/// More would keep the window from answering.
constexpr std::size_t most_lines_compared = 1000;

/// The program is loaded once the tap is there to see it begin.
std::unique_ptr<Runner> followed_runner(Launch launch) {
    const auto programs = std::exchange(launch.programs, Names{});
    auto runner = std::make_unique<Runner>(plan_for(std::move(launch)));
    auto& session = runner->session();
    auto& tap = session.extension<OutputTap>();
    session.pacer().set_speed({});
    tap.set_loading(true);
    for (const auto& program : programs) {
        load_program(session, program_for(session.machine().descriptor(), program));
    }
    tap.set_loading(false);
    session.pacer().set_speed(1);
    return runner;
}

std::optional<Output> output_so_far(Session& session) {
    const auto& tap = session.extension<OutputTap>();
    if (!tap.begun()) {
        return std::nullopt;
    }
    Output output{tap.output(), BlockAlphabet{session.machine().descriptor()}, tap.began()};
    output.text.rows.resize(std::min(output.text.rows.size(), most_lines_compared));
    return output;
}

/// Those that are still on the screen.
std::vector<ScreenView::Span> marks_on_screen(const Output& output, const TextSpans& spans) {
    std::vector<ScreenView::Span> marks;
    for (const auto& [row, column, length] : spans) {
        if (const auto& origin = output.text.origins.at(row); origin.screen_row) {
            const auto first = origin.column + column;
            marks.push_back({static_cast<int>(*origin.screen_row), static_cast<int>(first),
                             static_cast<int>(first + length)});
        }
    }
    return marks;
}

std::string verdict_on(const Names& differing, bool has_majority) {
    if (differing.empty()) {
        return "The text is the same.";
    }
    if (!has_majority) {
        return "The text differs where it is marked.";
    }
    return fmt::format("The text differs: {} {}.", listed(differing),
                       differing.size() == 1 ? "is the odd one out" : "are the odd ones out");
}

}  // namespace

CompareWindow::CompareWindow(const std::vector<Side>& sides) : verdict_(new QLabel{this}) {
    for (const auto& side : sides) {
        try {
            runners_.push_back(followed_runner(side.launch));
        } catch (const Error& error) {
            throw SideError{error, runners_.size()};
        }
    }
    setWindowTitle("Side by Side");
    setCentralWidget(new QWidget);
    auto* grid = new QGridLayout{centralWidget()};
    for (int index = 0; const auto& side : sides) {
        grid->addWidget(make_side(side), index / sides_across, index % sides_across);
        grid->setRowStretch(index / sides_across, 1);
        grid->setColumnStretch(index % sides_across, 1);
        ++index;
    }
    add_menus();
    statusBar()->addWidget(verdict_);
    marking_.setSingleShot(true);
    connect(&marking_, &QTimer::timeout, this, [this] { ask_for_outputs(); });
    outputs_.resize(sides.size());
    mark_differences();

    const QSize wanted{side_size.width() * sides_across,
                       side_size.height() * grid->rowCount() + 60};
    resize(wanted.boundedTo(largest_size(*this)));
    screens_.front()->setFocus();
    for (const auto& runner : runners_) {
        convoy_.join(runner->session(), [&own = *runner] { return !own.paused(); });
    }
    for (const auto& runner : runners_) {
        runner->start();
    }
}

CompareWindow::~CompareWindow() {
    delete takeCentralWidget();  // while the runners are there to take the release of its keys
    for (const auto& runner : runners_) {
        runner->stop();  // each looks at the others
    }
}

QWidget* CompareWindow::make_side(const Side& side) {
    auto& runner = *runners_.at(screens_.size());
    auto* screen = screens_.emplace_back(new ScreenView{runner});
    screen->send_keys_to([this](const KeyStroke& stroke) {
        for (const auto& each : runners_) {
            stroke.send_to(*each);
        }
    });
    screen->on_text_changed = [this] {
        if (!marking_.isActive()) {
            marking_.start(marking_delay);
        }
    };
    // One dialog for each side would be too many, so errors are notices here.
    runner.on_notice = [bar = new NoticeBar{*screen}](const std::string& text) {
        bar->show_notice(to_qt(text));
    };
    runner.on_error = [&runner](const Error& error) { runner.on_notice(error.what()); };

    names_.emplace_back(trim(side.name));
    auto* caption = captions_.emplace_back(plain_label(to_qt(side.name)));
    caption->setWordWrap(false);
    caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout{pane};
    column->setContentsMargins({});
    column->addWidget(caption);
    column->addWidget(screen);
    return pane;
}

void CompareWindow::add_menus() {
    auto& menu = *menuBar()->addMenu("&Machines");
    auto* pause = add_action(menu, "&Pause", "P", [this] {
        const bool paused = !runners_.front()->paused();
        for (const auto& runner : runners_) {
            runner->set_paused(paused);
        }
        mark_differences();
    });
    pause->setCheckable(true);
    add_action(menu, "&Reset", "R", [this] {
        start_over();
        for_all(&Session::reset);
    });
    add_action(menu, "Forget &Differences", "D", [this] { start_over(); });
    add_action(menu, "Real &Speed", "F1",
               [this] { for_all([](Session& session) { session.pacer().set_speed(1); }); });
    add_action(menu, "Flat &Out", "F2",
               [this] { for_all([](Session& session) { session.pacer().set_speed({}); }); });
    menu.addSeparator();
    add_action(menu, "Pas&te", "V", [this] { for_all(paste_job()); })->setAutoRepeat(false);
    add_action(menu, "Stop T&yping", "X",
               [this] { for_all([](Session& session) { session.typist().cancel(); }); });
    add_action(menu, "Copy Te&xt", "C", [this] {
        if (const auto* screen = dynamic_cast<ScreenView*>(focusWidget())) {
            QApplication::clipboard()->setText(screen->selected_text());
        }
    });
    menu.addSeparator();
    add_menu_key(menu, *menuBar());
    add_action(menu, "&Close", "W", [this] { close(); });
    add_help_entries(*menuBar()->addMenu("&Help"), *this);
}

void CompareWindow::for_all(const Runner::Job& job) {
    for (const auto& runner : runners_) {
        runner->post(job);
    }
}

void CompareWindow::start_over() {
    for_all([](Session& session) { session.extension<OutputTap>().start_over(); });
    marking_.start(marking_delay);
}

void CompareWindow::ask_for_outputs() {
    if (answers_due_ > 0) {
        marking_.start(marking_delay);
        return;
    }
    answers_due_ = runners_.size();
    for (std::size_t side = 0; side < runners_.size(); ++side) {
        runners_[side]->ask(*this, output_so_far,
                            [this, side](const std::optional<Output>& output) {
                                outputs_[side] = output;
                                if (--answers_due_ == 0) {
                                    mark_differences();
                                }
                            });
    }
}

void CompareWindow::mark_differences() {
    const Output nothing;
    std::vector<const Output*> outputs;
    outputs.reserve(outputs_.size());
    for (const auto& output : outputs_) {
        outputs.push_back(output ? &*output : &nothing);
    }
    const auto consensus = Consensus::among(outputs.size(), [&](auto one, auto other) {
        return first_text_difference(*outputs[one], *outputs[other]) ? 1U : 0U;
    });
    Names differing;
    for (std::size_t side = 0; const auto& [same, spans] : marks_in(outputs, consensus)) {
        screens_[side]->set_marks(marks_on_screen(*outputs[side], spans));
        const bool is_odd = !same && consensus.has_majority;
        captions_[side]->setText(to_qt(names_[side] + (is_odd ? ": the odd one out" : "")));
        captions_[side]->setStyleSheet(is_odd ? "color: #cf4034; font-weight: bold" : "");
        if (!same) {
            differing.push_back(names_[side]);
        }
        ++side;
    }
    auto verdict = verdict_on(differing, consensus.has_majority);
    if (std::ranges::count(outputs, &nothing) == std::ssize(outputs)) {
        verdict = "Text is compared from the next key on.";
    } else if (std::ranges::any_of(outputs, [](const Output* output) {
                   return output->text.rows.size() == most_lines_compared;
               })) {
        verdict += fmt::format(" Only the first {} lines are compared.", most_lines_compared);
    }
    verdict_->setText(to_qt(runners_.front()->paused() ? "Paused. " + verdict : verdict));
}

}  // namespace bp::qt
