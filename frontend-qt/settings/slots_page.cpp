#include "frontend-qt/settings/hardware_page.hpp"
#include "frontend-qt/settings/option_editor.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/plugins/cards.hpp"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QSignalBlocker>

#include <algorithm>
#include <cstdint>

namespace bp::qt {
namespace {

class SlotsPage final : public HardwarePage {
public:
    explicit SlotsPage(HardwareDraft& draft)
        : draft_(draft),
          list_(new QListWidget),
          title_(heading_label({}, 1.2)),
          about_(plain_label()),
          places_(quiet_label()),
          toggle_(push_button({}, [this] { toggle_current(); })),
          another_(push_button("Add A&nother", [this] { add_another(); })),
          jumpers_(scrolling()),
          plugin_(push_button("Load a &Plugin…", [this] { choose_plugin(); })) {
        constexpr int list_width = 260;
        list_->setAccessibleName("Cards");
        list_->setFixedWidth(list_width);
        list_->setSpacing(2);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        connect(list_, &QListWidget::currentRowChanged, this, [this] { show_current(); });
        connect(list_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
            row_at(list_->row(item)).fitted = item->checkState() == Qt::Checked;
            list_->setCurrentItem(item);
            take_cards();
            show_current();
        });
        connect(list_, &QListWidget::itemDoubleClicked, this, [this] { toggle_current(); });

        auto* left = new QVBoxLayout;
        left->addWidget(list_);
        left->addWidget(plugin_);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(toggle_);
        buttons->addWidget(another_);
        buttons->addStretch();
        auto* right = new QVBoxLayout;
        for (auto* label : {title_, about_, places_}) {
            right->addWidget(label);
        }
        right->addLayout(buttons);
        right->addWidget(jumpers_, 1);
        auto* row = new QHBoxLayout{this};
        row->setSpacing(14);
        row->addLayout(left);
        row->addLayout(right, 1);
        setTabOrder(list_, toggle_);
        setTabOrder(toggle_, another_);
        setTabOrder(another_, plugin_);
        setFocusProxy(list_);
    }

    void fill() override {
        rows_.clear();
        add_card_rows();
        add_section("Plugins", Row::Kind::Plugin, draft_.launch.plugins);
        Names boards;
        for (const auto& board : draft_.cage.guide().boards) {
            boards.push_back(board.title);
        }
        add_section("Comes with the machine", Row::Kind::Board, boards);
        // The first card; or if there is none, their heading, which says so.
        show_rows(rows_.size() > 1 && rows_[1].kind == Row::Kind::Card ? 1 : 0);
    }

private:
    struct Row {
        enum class Kind : std::uint8_t { Heading, Card, Plugin, Board };
        Kind kind;
        /// A card as a launch has it, a plugin's path, or else the title.
        std::string text;
        bool fitted = false;
    };

    Row& row_at(int index) { return rows_.at(static_cast<std::size_t>(index)); }

    /// Each card on offer has a row, and so has each further one that is fitted.
    void add_card_rows() {
        rows_.push_back({Row::Kind::Heading, "Cards"});
        for (const auto& offer : draft_.cage.on_offer()) {
            rows_.push_back({Row::Kind::Card, offer.card});
        }
        for (const auto& card : draft_.launch.cards) {
            const auto free = std::ranges::find_if(rows_, [&](const Row& row) {
                return row.kind == Row::Kind::Card && !row.fitted &&
                       name_of_card(row.text) == name_of_card(card);
            });
            (free != rows_.end() ? *free : rows_.emplace_back()) = {Row::Kind::Card, card, true};
        }
    }

    void add_section(const std::string& heading, Row::Kind kind, const Names& texts) {
        if (!texts.empty()) {
            rows_.push_back({Row::Kind::Heading, heading});
        }
        for (const auto& text : texts) {
            rows_.push_back({kind, text});
        }
    }

    QString title_of(const Row& row) const {
        return row.kind == Row::Kind::Card     ? to_qt(draft_.cage.describe(row.text).title)
               : row.kind == Row::Kind::Plugin ? file_name(to_qt(row.text))
                                               : to_qt(row.text);
    }

    void show_rows(int current) {
        const QSignalBlocker quiet{list_};
        list_->clear();
        for (const auto& row : rows_) {
            auto* item = new QListWidgetItem{title_of(row), list_};
            item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
            if (row.kind == Row::Kind::Card) {
                item->setFlags(item->flags() | Qt::ItemIsUserCheckable);
                item->setCheckState(row.fitted ? Qt::Checked : Qt::Unchecked);
            } else if (row.kind == Row::Kind::Heading) {
                auto font = list_->font();
                font.setBold(true);
                item->setFont(font);
                item->setFlags(Qt::NoItemFlags);
                item->setForeground(palette().placeholderText());
                item->setSizeHint({0, fontMetrics().height() * 3 / 2});
                item->setTextAlignment(Qt::AlignBottom);
            }
        }
        list_->setCurrentRow(current);
        show_current();
    }

    void show_current() {
        const int index = list_->currentRow();
        const auto row = index < 0 ? Row{Row::Kind::Heading, {}} : row_at(index);
        auto& form = fresh_form(*jumpers_);
        form.parentWidget()->layout()->setContentsMargins(0, 6, 6, 0);
        title_->setText(title_of(row));
        toggle_->setVisible(row.kind == Row::Kind::Card || row.kind == Row::Kind::Plugin);
        toggle_->setText(row.kind == Row::Kind::Plugin ? "&Remove Plugin"
                         : row.fitted                  ? "&Remove Card"
                                                       : "Add Ca&rd");
        another_->setVisible(row.fitted);
        show_places({});
        if (row.kind == Row::Kind::Card) {
            about_->setText(to_qt(draft_.cage.describe(row.text).about));
            show_places(draft_.cage.places_of(row.text));
            if (row.fitted) {
                add_jumpers(form, index);
            }
        } else if (row.kind == Row::Kind::Board) {
            const auto& board =
                *std::ranges::find(draft_.cage.guide().boards, row.text, &Guide::Board::title);
            about_->setText(to_qt(board.about));
            show_places(draft_.cage.places_of(board));
        } else {
            about_->setText(row.kind == Row::Kind::Plugin
                                ? to_qt(row.text)
                                : "None of our cards fits this machine, but a plugin's may.");
        }
    }

    void show_places(const std::string& places) {
        places_->setText(places.empty() ? QString{} : "It uses " + to_qt(places) + ".");
    }

    void add_jumpers(QFormLayout& form, int index) {
        QWidget* previous = another_;
        for (const auto& jumper : draft_.cage.jumpers_of(row_at(index).text)) {
            const auto move = [this, index, jumper](const std::string& value) {
                auto& card = row_at(index).text;
                card = CardCage::with_jumper(card, jumper, value);
                show_places(draft_.cage.places_of(card));
                take_cards();
            };
            auto* editor =
                add_option_row(form, to_qt(jumper.title), jumper.option, jumper.value, move);
            setTabOrder(std::exchange(previous, editor), editor);
        }
    }

    void take_cards() {
        draft_.launch.cards.clear();
        for (const auto& row : rows_) {
            if (row.fitted) {
                draft_.launch.cards.push_back(row.text);
            }
        }
        draft_.changed();
    }

    void toggle_current() {
        const auto row = row_at(list_->currentRow());
        if (row.kind == Row::Kind::Card) {
            list_->currentItem()->setCheckState(row.fitted ? Qt::Unchecked : Qt::Checked);
        } else if (row.kind == Row::Kind::Plugin) {
            auto plugins = draft_.launch.plugins;
            std::erase(plugins, row.text);
            take_plugins(plugins);
        }
    }

    void add_another() {
        const int index = list_->currentRow();
        const auto card = draft_.cage.describe(row_at(index).text).card;
        rows_.insert(rows_.begin() + index + 1, {Row::Kind::Card, card, true});
        show_rows(index + 1);
        take_cards();
    }

    void choose_plugin() {
        auto plugins = draft_.launch.plugins;
        const auto path = choose_file(this, "Choose a Plugin That You Trust");
        if (path.empty() || std::ranges::count(plugins, path) > 0) {
            return;
        }
        plugins.push_back(path);
        const auto offered = draft_.cage.on_offer().size();
        take_plugins(plugins);
        if (draft_.cage.on_offer().size() > offered) {
            list_->setCurrentRow(static_cast<int>(offered) + 1);
            list_->setFocus();
        }
    }

    /// The cards of a plugin that goes, go with it.
    void take_plugins(const Names& plugins) {
        reporting_errors(this, [&] {
            CardCage cage{draft_.cage.machine(), plugins};
            std::erase_if(draft_.launch.cards, [&](const std::string& card) {
                return draft_.cage.knows(card) && !cage.knows(card);
            });
            draft_.cage = std::move(cage);
            draft_.launch.plugins = plugins;
            fill();
            draft_.changed();
        });
    }

    HardwareDraft& draft_;
    std::vector<Row> rows_;
    QListWidget* list_;
    QLabel* title_;
    QLabel* about_;
    QLabel* places_;
    QPushButton* toggle_;
    QPushButton* another_;
    QScrollArea* jumpers_;
    QPushButton* plugin_;
};

}  // namespace

HardwarePage* make_slots_page(HardwareDraft& draft) {
    return new SlotsPage{draft};
}

}  // namespace bp::qt
