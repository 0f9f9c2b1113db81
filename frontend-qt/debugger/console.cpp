#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/commands/commands.hpp"
#include "runtime/console/completion.hpp"
#include "runtime/console/step_history.hpp"
#include "runtime/debug/debugger.hpp"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <algorithm>
#include <utility>

namespace bp::qt {
namespace {

constexpr int most_console_lines = 5000;
constexpr int console_columns = 56;

/// A line whose Up and Down recall what was entered before, and whose Tab completes.
class CommandLine final : public QLineEdit {
public:
    CommandLine(Runner& runner, QPlainTextEdit& output) : runner_(runner), output_(output) {}

    QString take() {
        auto line = text();
        const auto step = line.toStdString();
        remember_step(step);
        if (!step.empty()) {
            std::erase(entered_, step);
            entered_.push_back(step);
        }
        recalled_ = entered_.size();
        clear();
        return line;
    }

protected:
    /// Tab would move the focus before `keyPressEvent` saw it. Shift+Tab still does.
    bool event(QEvent* event) override {
        const int key =
            event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Tab) {
            complete();
        } else if (key == Qt::Key_Up && recalled_ > 0) {
            recall(recalled_ - 1);
        } else if (key == Qt::Key_Down && recalled_ < entered_.size()) {
            recall(recalled_ + 1);
        } else {
            return QLineEdit::event(event);
        }
        return true;
    }

private:
    void recall(std::size_t number) {
        if (recalled_ == entered_.size()) {
            draft_ = text();
        }
        recalled_ = number;
        setText(number < entered_.size() ? to_qt(entered_[number]) : draft_);
    }

    void complete() {
        const auto before = text().left(cursorPosition());
        runner_.ask(
            *this,
            [begun = before.toStdString()](Session& session) {
                return complete_step(session, begun);
            },
            [this, before](const Completion& completion) {
                if (text().left(cursorPosition()) == before) {
                    offer(completion);
                }
            });
    }

    void offer(const Completion& completion) {
        if (completion.choices.empty()) {
            setSelection(0, cursorPosition());
            insert(to_qt(completion.line));
            return;
        }
        const int width = output_.viewport()->width() / output_.fontMetrics().averageCharWidth();
        const auto listing = completion.listing(static_cast<std::size_t>(width));
        output_.appendPlainText(to_qt(listing).trimmed());
    }

    Runner& runner_;
    QPlainTextEdit& output_;
    Names entered_ = remembered_steps();
    /// One past the last is the line that was being typed.
    std::size_t recalled_ = entered_.size();
    QString draft_;
};

std::string answer_to(Session& session, const std::string& line) {
    try {
        return run_steps(session, line);
    } catch (const std::exception& error) {
        return error.what();
    }
}

}  // namespace

QWidget* make_console(Runner& runner) {
    auto* output = text_pane("Console");
    output->setMaximumBlockCount(most_console_lines);
    output->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    output->setMinimumWidth(output->fontMetrics().averageCharWidth() * console_columns);
    auto* line = new CommandLine{runner, *output};
    line->setAccessibleName("Step");
    line->setPlaceholderText("Any step; help lists them, Tab completes");
    line->setFont(fixed_font());

    const auto unshown = std::make_shared<Names>();  // for the emulation thread
    QObject::connect(line, &QLineEdit::returnPressed, line, [&runner, line, unshown] {
        runner.post_pausable(
            [&runner, unshown, step = line->take().toStdString()](Session& session) {
                unshown->push_back("> " + step);
                if (const auto answer = answer_to(session, step); !answer.empty()) {
                    unshown->push_back(answer.substr(0, answer.find_last_not_of('\n') + 1));
                }
                if (session.extension<Debugger>().stop()) {
                    runner.set_paused(true);
                }
            });
    });

    auto* view = new QWidget;
    auto* column = new QVBoxLayout{view};
    column->addWidget(output);
    column->addWidget(line);
    view->setFocusProxy(line);
    runner.add_probe(*view, debugger_interval, [output, unshown](Session&) -> Runner::Delivery {
        if (unshown->empty()) {
            return {};
        }
        return [output, text = join(std::exchange(*unshown, {}), "\n")] {
            output->appendPlainText(to_qt(text));
        };
    });
    return view;
}

}  // namespace bp::qt
