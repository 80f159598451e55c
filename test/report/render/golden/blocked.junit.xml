<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Plan Gate" tests="24" failures="1" errors="0" skipped="0">
  <testsuite name="examples/database/plan.json" tests="24" failures="1" errors="0" skipped="0">
    <testcase classname="examples/database/plan.json" name="protect-stateful: aws_db_instance.main" file="examples/database/main.tf"><failure message="Will be replaced because `storage_encrypted` changes from `false` to `true`.">error: Will be replaced because `storage_encrypted` changes from `false` to `true`. Fix: Undo the change of `storage_encrypted`, or create the new resource beside the old one and migrate first.</failure></testcase>
    <testcase classname="examples/database/plan.json" name="apply-will-fail: aws_db_instance.main" file="examples/database/main.tf"><system-out>warning: The delete will be refused, as `deletion_protection` is `true`. The apply then stops halfway, and what depends on it may be gone already. Fix: Undo what destroys it. If it has to go, first turn the guard off in a change of its own, which a person has to allow too. A delete obeys the old value.</system-out></testcase>
    <testcase classname="examples/database/plan.json" name="protect-logs"/>
    <testcase classname="examples/database/plan.json" name="deletion-protection"/>
    <testcase classname="examples/database/plan.json" name="unprotected-database"/>
    <testcase classname="examples/database/plan.json" name="protection-removed"/>
    <testcase classname="examples/database/plan.json" name="data-loss"/>
    <testcase classname="examples/database/plan.json" name="possible-loss"/>
    <testcase classname="examples/database/plan.json" name="unknown-provider"/>
    <testcase classname="examples/database/plan.json" name="mass-destroy"/>
    <testcase classname="examples/database/plan.json" name="backups-share-fate"/>
    <testcase classname="examples/database/plan.json" name="destroy-hazards"/>
    <testcase classname="examples/database/plan.json" name="public-access"/>
    <testcase classname="examples/database/plan.json" name="admin-access"/>
    <testcase classname="examples/database/plan.json" name="outside-access"/>
    <testcase classname="examples/database/plan.json" name="outage"/>
    <testcase classname="examples/database/plan.json" name="index-shift"/>
    <testcase classname="examples/database/plan.json" name="partial-plan"/>
    <testcase classname="examples/database/plan.json" name="hardcoded-secrets"/>
    <testcase classname="examples/database/plan.json" name="drift"/>
    <testcase classname="examples/database/plan.json" name="overlap"/>
    <testcase classname="examples/database/plan.json" name="breaks-other-states"/>
    <testcase classname="examples/database/plan.json" name="stale-input"/>
    <testcase classname="examples/database/plan.json" name="deleted-root"/>
  </testsuite>
</testsuites>
