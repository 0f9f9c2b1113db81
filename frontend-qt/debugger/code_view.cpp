#include "frontend-qt/debugger/table.hpp"
#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/debug/listing.hpp"
#include "runtime/debug/notation.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr std::size_t listed_lines = 64;
constexpr std::size_t lines_before_focus = 6;
// In characters.
constexpr int narrowest_listing = 60;
constexpr int registers_width = 17;
constexpr QColor next_instruction_colour{255, 200, 0, 90};

struct Code {
    std::string processor;
    Table::Rows lines;
    std::vector<Address> addresses;
    /// The rows of the next instruction and of the address that was asked for, or -1.
    int next_row = -1;
    int focus_row = -1;
    Table::Rows registers;
    std::string flags;
    bool operator==(const Code&) const = default;
};

const Breakpoint* breakpoint_at(const Debugger& debugger, Address address) {
    for (const auto& point : debugger.breakpoints()) {
        if (point.on == Breakpoint::On::Execute && point.first == address &&
            point.processor == debugger.cpu().name()) {
            return &point;
        }
    }
    return nullptr;
}

/// On the emulation thread: which stretch of code is listed.
class CodeWindow {
public:
    /// Nothing follows the program counter.
    void pin_to(std::optional<Address> address) { pinned_ = address; }

    Code read(Debugger& debugger) {
        const auto here = debugger.here();
        const auto focus = pinned_.value_or(here.pc());
        auto code = list(debugger);
        if (row_of(code, focus) < 0 || code.addresses.back() == focus) {
            first_ = listing_start(debugger.cpu(), focus, lines_before_focus);
            code = list(debugger);
        }
        code.next_row = row_of(code, here.pc());
        code.focus_row = row_of(code, focus);
        for (const auto& [name, bits, value] : here.registers()) {
            code.registers.push_back({name, fmt::format("{:0{}X}", value, (bits + 3) / 4)});
        }
        code.flags = flags_text(here.cpu().architecture(), here.registers());
        return code;
    }

private:
    static int row_of(const Code& code, Address address) {
        const auto at = std::ranges::find(code.addresses, address);
        return at == code.addresses.end() ? -1 : static_cast<int>(at - code.addresses.begin());
    }

    Code list(Debugger& debugger) const {
        const auto& cpu = debugger.cpu();
        Code code;
        code.processor = cpu.name();
        const auto registers = debugger.here().registers();
        for (const auto& line : listing(cpu, debugger.symbols(), first_, listed_lines)) {
            const auto* mark = breakpoint_at(debugger, line.address) != nullptr ? "● " : "  ";
            const auto label = line.label.empty() ? "" : line.label + ": ";
            const auto target = line.target.empty() ? "" : "  ; " + line.target;
            code.lines.push_back({mark + code_address_text(cpu, registers, line.address),
                                  hex_bytes(line.bytes),
                                  fmt::format("{}{}{}", label, line.text, target)});
            code.addresses.push_back(line.address);
        }
        return code;
    }

    std::optional<Address> pinned_;
    Address first_ = 0;
};

class CodeView final : public QWidget {
public:
    CodeView(Runner& runner, const QList<QAction*>& actions) : runner_(runner) {
        auto* tables = new QHBoxLayout;
        tables->addWidget(lines_, 1);
        tables->addWidget(registers_);
        const int character = lines_->fontMetrics().horizontalAdvance('0');
        lines_->setMinimumWidth(narrowest_listing * character);
        registers_->setFixedWidth(registers_width * character);
        flags_->setAccessibleName("Flags");
        flags_->setFont(fixed_font());
        auto* column = new QVBoxLayout{this};
        column->addLayout(make_buttons(actions));
        column->addLayout(tables, 1);
        column->addWidget(flags_);
        setFocusProxy(lines_);

        lines_->setToolTip("Enter or a double click sets or clears a breakpoint");
        lines_->on_activated(
            [this](std::size_t row) { toggle_breakpoint(code_.addresses.at(row)); });
        registers_->setToolTip("Enter or a double click changes a register");
        registers_->mark_changes();
        registers_->on_activated([this](std::size_t row) { edit_register(row); });
        runner.watch(
            *this, debugger_interval,
            [window = window_](Session& session) {
                return window->read(session.extension<Debugger>());
            },
            [this](const Code& code) { show_code(code); });
    }

    QSize sizeHint() const override { return {680, 340}; }

private:
    QLayout* make_buttons(const QList<QAction*>& actions) {
        auto* row = new QHBoxLayout;
        row->setSpacing(2);
        for (auto* action : actions) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setFocusPolicy(Qt::NoFocus);
            row->addWidget(button);
        }
        auto* address = new QLineEdit;
        address->setAccessibleName("Go to");
        address->setPlaceholderText("Go to");
        address->setToolTip("An address or a symbol. Leave it empty to follow the program.");
        connect(address, &QLineEdit::returnPressed, this,
                [this, address] { go_to(address->text().trimmed().toStdString()); });
        row->addWidget(address);

        for (const auto& name : runner_.session().extension<Debugger>().processors()) {
            processors_->addItem(to_qt(name));
        }
        processors_->setAccessibleName("Processor");
        connect(processors_, &QComboBox::textActivated, this, [this](const QString& name) {
            runner_.post([name = name.toStdString(), window = window_](Session& session) {
                session.extension<Debugger>().select(name);
                window->pin_to({});
            });
        });
        row->addWidget(processors_);
        if (processors_->count() == 1) {
            processors_->hide();
        }
        return row;
    }

    void show_code(const Code& code) {
        lines_->show_rows(code.lines);
        registers_->show_rows(code.registers);
        flags_->setText(to_qt(code.flags));
        processors_->setCurrentText(to_qt(code.processor));
        shade_row(code_.next_row, {});
        shade_row(code.next_row, next_instruction_colour);
        if (code.focus_row != code_.focus_row || code.addresses != code_.addresses) {
            lines_->scrollToItem(lines_->topLevelItem(code.focus_row));
        }
        code_ = code;
    }

    void shade_row(int row, const QVariant& colour) {
        if (auto* item = lines_->topLevelItem(row)) {
            for (int column = 0; column < lines_->columnCount(); ++column) {
                item->setData(column, Qt::BackgroundRole, colour);
            }
        }
    }

    void go_to(const std::string& place) {
        runner_.post([place, window = window_](Session& session) {
            auto& debugger = session.extension<Debugger>();
            window->pin_to({});
            if (!place.empty()) {
                window->pin_to(debugger.evaluate(Expression{place}) &
                               last_code_address(debugger.cpu()));
            }
        });
    }

    void toggle_breakpoint(Address address) {
        runner_.post([address](Session& session) {
            auto& debugger = session.extension<Debugger>();
            if (const auto* point = breakpoint_at(debugger, address)) {
                debugger.remove(point->number);
            } else {
                debugger.add({.first = address});
            }
        });
    }

    void edit_register(std::size_t row) {
        // Copies, because the rows change while the dialog is open.
        const auto name = code_.registers.at(row).front();
        const auto present = "0x" + code_.registers.at(row).back();
        const auto typed =
            QInputDialog::getText(this, "Register", to_qt("New value of " + name + ":"),
                                  QLineEdit::Normal, to_qt(present));
        if (!typed.isEmpty()) {
            runner_.post([name, value = typed.toStdString()](Session& session) {
                auto& debugger = session.extension<Debugger>();
                debugger.set_register(name, debugger.evaluate(Expression{value}));
            });
        }
    }

    Runner& runner_;
    std::shared_ptr<CodeWindow> window_ = std::make_shared<CodeWindow>();
    Code code_;
    Table* lines_ = new Table{"Code", {"Address", "Bytes", "Instruction"}};
    Table* registers_ = new Table{"Registers", {"Reg", "Hex"}};
    QLabel* flags_ = plain_label();
    QComboBox* processors_ = new QComboBox;
};

}  // namespace

QWidget* make_code_view(Runner& runner, const QList<QAction*>& actions) {
    return new CodeView{runner, actions};
}

}  // namespace bp::qt
