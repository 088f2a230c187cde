"""Changes params, runs, pins and saves, and compares all with slang-run."""
from pathlib import Path

from driving import EXAMPLES, HERE, Keys, Page, tool

clinic, kinds = EXAMPLES / "clinic.sl", HERE / "kinds.sl"

with Page() as page:
    options = ["--reps", "30", "--until", "2000", "--warmup", "100", "--seed", "18446744073709551615"]
    assert page.make(clinic, *options, "--set", "doctors=3").startswith("Finished")
    assert page.agrees(clinic, *options, "--set", "doctors=3")
    assert not page.agrees(clinic, *options)
    assert page.find("header").text.endswith("how many nurses does it need? Times are in minutes.")
    assert "the mean, in minutes (0.1 to 120)" in page.find("#params").text
    assert page.run("const frame = document.querySelector('iframe').contentWindow;"
                    "return Object.keys(frame.Chart.instances).length") > 3
    tool("slang-report", page.save("JSON"), "-o", "native.html")
    assert page.save("report").read_text() == Path("native.html").read_text()

    # By keyboard alone: pin, go back to the first slider, move it, and run.
    page.run("document.querySelector('[name=days]').focus()")
    page.press(Keys.TAB, Keys.SPACE)
    assert page.find("#pins").text.startswith("doctors=3")
    page.run("document.querySelector('[name=nurses]').focus()")
    page.press(Keys.TAB, Keys.RIGHT)
    assert page.status().startswith("The settings have changed")
    page.press(Keys.TAB, Keys.ENTER)
    assert page.settle().startswith("Finished")
    assert "its difference from nurses=3" in page.report()
    assert page.agrees(clinic, *options, "--set", "doctors=3", "--sweep", "nurses=3,4")

    page.type("[name=arrival_gap]", "7.125")
    page.click("#run")
    assert "7.125" in page.report()
    assert page.agrees(clinic, *options, "--set", "doctors=3", "--scenarios", page.save("scenarios"))
    page.click("#reset")
    page.click("#run")
    assert page.agrees(clinic, *options, "--set", "doctors=3")

    # The other run options, and a data file.
    emergency = EXAMPLES / "emergency.sl"
    options = ["--sweep", "night_doctors=2:3", "--precision", "stay.mean=5%", "--reps", "80", "--until", "1500",
               "--metrics", "stay*,doctors.utilization", "--period", "60:1440", "--resolution", "1e-6",
               "--step-limit", "1000"]
    page.make(emergency, *options)
    assert page.agrees(emergency, *options)

    Path("page-scenarios.csv").write_text("label,nurses,doctors\nfew,2,1\nmany,5,\n")
    options = ["--scenarios", "page-scenarios.csv", "--reps", "3", "--until", "500"]
    page.make(clinic, *options)
    assert page.find("#pins").text.split() == ["few", "×", "many", "×"]
    assert page.agrees(clinic, *options)

    # Every type of param; a default that follows another param; and text that must stay text.
    markup = '</script><img src=x onerror="window.broken=1"> "&amp;", é'
    page.make(kinds, "--reps", "2", "--set", f"greeting={markup}")
    assert page.find("[name=greeting]").get_attribute("value") == markup
    assert "<b>not bold</b>" in page.find("header").text and "<i>twice</i>" in page.find("#params").text
    page.click("#pin")
    page.find("[name=rule]").send_keys("last")
    page.find("[name=open]").send_keys(Keys.SPACE)
    page.type("[name=big]", "9007199254740993")
    page.type("[name=greeting]", "<u>hello</u>")
    page.type("[name=limit]", "1.234")
    page.type("[name=count]", "4" + Keys.TAB)
    page.until(lambda: page.find("[name=twice]").get_attribute("value") == "8")
    page.click("#run")
    assert markup in page.report()
    assert page.agrees(kinds, "--reps", "2", "--scenarios", page.save("scenarios"))
    page.click("#one-run-tab")
    assert (text := page.find(".printed").text) == "<u>hello</u> last 1 9007199254740993 1.234 8", text
    page.find("#scenario").send_keys(Keys.UP)
    page.settle()
    assert page.find(".printed").text == f"{markup} first 0 1 inf 6"
    assert page.run("return [document, document.querySelector('iframe').contentDocument].every((part) =>"
                    "!part.querySelector('img, u') && !part.defaultView.broken)")
