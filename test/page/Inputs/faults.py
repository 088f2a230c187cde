"""Whatever a model does, the page says so and lives on."""
import json

from driving import HERE, Page

model = HERE / "faulty.sl"

with Page() as page:
    def complaint(fault):
        page.find("[name=fault]").send_keys(fault)
        page.click("#run")
        return page.find("#results aside").text

    assert page.make(model, "--reps", "5", "--jobs", "1").startswith("Finished")
    text = complaint("division")
    assert "faulty.sl:16:37: error: integer division by zero" in text, text
    assert "print(1 / (replication() - 2));" in text
    assert page.status().endswith("with errors.")
    assert page.agrees(model, "--reps", "5", "--set", "fault=division", status=3)

    page.type("#reps", "1")
    for fault, words in {"recursion": "faulty.sl:6:49: error: recursion too deep", "memory": "error: out of memory",
                         "huge": "error: out of memory", "data": "this page does not hold 'day1.txt'"}.items():
        page.click("#reset")
        page.type("#reps", "1")
        assert words in (text := complaint(fault)), text

    page.click("#reset")
    page.type("[name=size]", "0")
    assert "the params do not meet the model's require(size > 0)" in complaint("none")
    page.click("#reset")
    page.type("#seed", "-1")
    assert "--seed needs a whole number" in complaint("none")

    page.click("#reset")
    page.find("[name=fault]").send_keys("spinning")
    page.find("#run").click()
    page.until(lambda: page.status().startswith("3 of 5 replications"))
    assert page.click("#stop").startswith("Stopped")
    results = json.loads(page.save("JSON").read_text())
    assert not results["complete"] and len(results["scenarios"][0]["replications"]) == 3

    page.click("#reset")
    page.click("#run")
    assert page.agrees(model, "--reps", "5")
