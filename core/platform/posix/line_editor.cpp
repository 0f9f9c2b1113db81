#include "core/platform/line_editor.hpp"

#include "core/platform/streams.hpp"

#include <dlfcn.h>
#include <histedit.h>

#include <clocale>
#include <cstdio>

namespace bp {
namespace {

/// Null if the host lacks it. Debian gives it a name of its own.
void* libedit_handle() {
    static void* const handle = [] {
        auto* debians = dlopen("libedit.so.2", RTLD_NOW | RTLD_LOCAL);
        return debians != nullptr ? debians : dlopen("libedit.so.0", RTLD_NOW | RTLD_LOCAL);
    }();
    return handle;
}

}  // namespace

/// One of the library's functions, with the type that its header declares.
#define BP_LIBEDIT(function) \
    reinterpret_cast<decltype(&(function))>(dlsym(libedit_handle(), #function))

class LineEditor::Libedit {
public:
    Libedit(std::string prompt, Completer completer)
        : prompt_(std::move(prompt)),
          completer_(std::move(completer)),
          locale_before_(std::setlocale(LC_CTYPE, nullptr)) {
        constexpr int most_recalled = 1000;
        // Steps and file names are UTF-8, and in the C locale the library drops all but ASCII.
        if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) {
            std::setlocale(LC_CTYPE, "");
        }
        lines_ = BP_LIBEDIT(history_init)();
        change_history(H_SETSIZE, most_recalled);
        change_history(H_SETUNIQUE, 1);

        editor_ = BP_LIBEDIT(el_init)(program_name().c_str(), stdin, stdout, stderr);
        const auto set = BP_LIBEDIT(el_set);
        set(editor_, EL_CLIENTDATA, this);
        set(editor_, EL_EDITOR, "emacs");
        set(
            editor_, EL_PROMPT, +[](EditLine* editor) { return owner_of(editor).prompt_.c_str(); });
        set(editor_, EL_HIST, BP_LIBEDIT(history), lines_);
        set(
            editor_, EL_ADDFN, "complete-step", "Complete a step",
            +[](EditLine* editor, int /*key*/) { return owner_of(editor).complete(); });
        set(editor_, EL_BIND, "^I", "complete-step", nullptr);
        set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
        set(editor_, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
        set(editor_, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
        BP_LIBEDIT(el_source)(editor_, nullptr);
    }
    Libedit(const Libedit&) = delete;
    Libedit& operator=(const Libedit&) = delete;
    ~Libedit() {
        BP_LIBEDIT(el_end)(editor_);
        BP_LIBEDIT(history_end)(lines_);
        std::setlocale(LC_CTYPE, locale_before_.c_str());
    }

    template <typename Argument>
    void change_history(int operation, Argument argument) {
        HistEvent ignored{};
        BP_LIBEDIT(history)(lines_, &ignored, operation, argument);
    }

    std::optional<std::string> read() {
        int length = 0;
        const char* text = BP_LIBEDIT(el_gets)(editor_, &length);
        if (text == nullptr) {
            return std::nullopt;
        }
        const std::string line{text};
        return line.substr(0, line.find_last_not_of("\r\n") + 1);
    }

private:
    static Libedit& owner_of(EditLine* editor) {
        void* owner = nullptr;
        BP_LIBEDIT(el_get)(editor, EL_CLIENTDATA, &owner);
        return *static_cast<Libedit*>(owner);
    }

    unsigned char complete() {
        int width = 80;
        BP_LIBEDIT(el_get)(editor_, EL_GETTC, "co", &width, nullptr);
        const auto* bytes = BP_LIBEDIT(el_line)(editor_);
        const std::string before{bytes->buffer, bytes->cursor};
        const auto [text, listing] = completer_(before, static_cast<std::size_t>(width));
        if (!listing.empty()) {
            std::fputs(("\n" + listing).c_str(), stdout);
            return CC_REDISPLAY;
        }
        if (text == before) {
            return CC_REFRESH_BEEP;
        }
        const auto* characters = BP_LIBEDIT(el_wline)(editor_);
        BP_LIBEDIT(el_deletestr)
        (editor_, static_cast<int>(characters->cursor - characters->buffer));
        BP_LIBEDIT(el_insertstr)(editor_, text.c_str());
        return CC_REFRESH;
    }

    std::string prompt_;
    Completer completer_;
    std::string locale_before_;
    ::History* lines_ = nullptr;
    EditLine* editor_ = nullptr;
};

#undef BP_LIBEDIT

LineEditor::LineEditor(std::string prompt, Completer completer) : prompt_(std::move(prompt)) {
    if (libedit_handle() != nullptr) {
        libedit_ = std::make_unique<Libedit>(prompt_, std::move(completer));
    }
}

LineEditor::~LineEditor() = default;

void LineEditor::remember(const std::string& line) {
    if (libedit_) {
        libedit_->change_history(H_ENTER, line.c_str());
    }
}

std::optional<std::string> LineEditor::read() {
    if (libedit_) {
        return libedit_->read();
    }
    write_output(prompt_);
    return read_input_line();
}

}  // namespace bp
