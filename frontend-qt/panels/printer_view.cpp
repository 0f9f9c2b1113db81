#include "frontend-qt/panels/printer_view.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/file/owned_file.hpp"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>

#include <utility>

namespace bp::qt {
namespace {

constexpr int most_printed_lines = 50'000;
constexpr std::size_t most_unshown_text = 4 * mebibyte;

/// Turns what the guest prints into lines of text. CR and LF each end a line, and the two together
/// end one, unless the connector's printers feed a line at CR.
class Paper final : public Extension {
public:
    explicit Paper(Session& session) : session_(session) { plug_in(); }

    std::string take() { return std::exchange(unshown_, {}); }

    void state_restored(bool new_machine) override {
        if (new_machine) {
            plug_in();
        }
    }

private:
    void plug_in() {
        for (auto* link : session_.machine().links()) {
            if (link->kind() == Link::Kind::Printer) {
                link->listen([this, return_feeds = link->return_feeds()](std::uint8_t byte, Time) {
                    print(static_cast<char>(byte), return_feeds);
                });
            }
        }
    }

    void print(char code, bool return_feeds) {
        if (code == '\r' || code == '\f' || (code == '\n' && (return_feeds || previous_ != '\r'))) {
            unshown_ += '\n';
        } else if (code == '\t' || (code >= ' ' && code <= '~')) {
            unshown_ += code;
        }
        previous_ = code;
        if (unshown_.size() > most_unshown_text) {
            unshown_.erase(0, most_unshown_text / 2);
        }
    }

    Session& session_;
    std::string unshown_;
    char previous_ = 0;
};

/// Asks for the width of a printed line.
class PrinterView final : public QWidget {
public:
    QSize sizeHint() const override {
        constexpr int columns_with_margins = 86;
        return {QFontMetrics{fixed_font()}.averageCharWidth() * columns_with_margins,
                QWidget::sizeHint().height()};
    }
};

void save_printout(QPlainTextEdit& paper) {
    if (const auto path = choose_new_file(&paper, "Save Printout", "printout.txt"); !path.empty()) {
        reporting_errors(
            &paper, [&] { write_output(path, as_bytes(paper.toPlainText().toStdString()), true); });
    }
}

}  // namespace

QWidget* make_printer_view(Runner& runner) {
    auto* paper = text_pane("Printout");
    paper->setMaximumBlockCount(most_printed_lines);
    paper->setPlaceholderText("Nothing has been printed.");

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(push_button("Save…", [paper] { save_printout(*paper); }));
    buttons->addWidget(push_button("Clear", [paper] { paper->clear(); }));
    auto* view = new PrinterView;
    auto* column = new QVBoxLayout{view};
    column->addWidget(paper);
    column->addLayout(buttons);
    view->setFocusProxy(paper);

    runner.session().extension<Paper>();
    runner.add_probe(*view, 100ms, [paper](Session& session) -> Runner::Delivery {
        const auto text = session.extension<Paper>().take();
        if (text.empty()) {
            return {};
        }
        return [paper, text] {
            paper->moveCursor(QTextCursor::End);
            paper->insertPlainText(to_qt(text));
            paper->ensureCursorVisible();
        };
    });
    return view;
}

}  // namespace bp::qt
