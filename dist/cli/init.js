"use strict";let e=require("node:path");const t=require("./index.js"),n=[`terraform`,`tofu`,`terragrunt`,`terragrunt-terraform`],r=[`.tool-versions`,`mise.toml`,`.mise.toml`];function i(e){let{files:n}=e.parsed,i=[n.top,...e.all().flatMap(t=>e.codeOf(t))],a=new Set(i.flatMap(n.namesIn)),o=e=>i.flatMap(r=>n.textOf(t.P(r,e))??[]),s=[...[...e.units().values()].flatMap(e=>e.files.map(e=>e.evaluate(e.body.attributes.get(`terraform_binary`)))).filter(e=>typeof e==`string`),...r.flatMap(o)].join(`
`),c=o(`.terraform.lock.hcl`).join(`
`);return[...a].some(e=>/\.tofu(\.json)?$|^\.opentofu-version$/.test(e))||/tofu\b/.test(s)||c.includes(`registry.opentofu.org`)?`tofu`:a.has(`.terraform-version`)||/\bterraform\b/.test(s)||c!==``?`terraform`:void 0}const a=/^ {6}- uses: hashicorp\/setup-terraform@.*\n.*\n/gm,o=e=>`      - uses: gruntwork-io/terragrunt-action@v3
        with: { tg_version: 1.0.6, tf_path: ${e} }
`;function s(e,n,r){let i=n===`terraform`||n===`terragrunt-terraform`?`terraform`:`tofu`,s=n.startsWith(`terragrunt`),c=e.replace(a,e=>[i===`tofu`?`      - uses: opentofu/setup-opentofu@v1
        with: { tofu_wrapper: false }
`:e,s?o(i):``,s&&r.hasStacks?`      - run: terragrunt stack generate
`:``].join(``)),l=/\bterraform(?= (init|plan|apply) )/g;if(!s||c===e)return c.replace(l,i);let u=r.all().some(e=>!r.units().has(e)),d=t.N.map(e=>`test -f ${e}`).join(` || `),f=u?`$(${d} && echo terragrunt || echo ${i})`:`terragrunt`;return c.replace(l,()=>f).replace(/(?<=^ +- run: .*[ =])tfplan$/gm,()=>`"$PWD/tfplan"`).replace(/^jobs:\n/m,`env: { TG_TF_PATH: ${i}, TG_NON_INTERACTIVE: true }
jobs:
`)}const c=`OWNER/plan-gate@main`,l=e=>`# yaml-language-server: $schema=https://raw.githubusercontent.com/${e.replace(`@`,`/`)}/policies/policy.schema.json
version: 1
extends: [recommended] # also: production, exposure, state-backend

rules:
  # protect-stateful keeps what holds data. This keeps the rest of production too.
  keep-production:
    check: protect
    match: { class: [none, logs], tags: { Environment: [prod, production] } }
    except: { type: aws_ecs_task_definition }
    approval: true

  # required-tags:
  #   check: tags
  #   tags: { Owner: true, Environment: [dev, staging, prod] }
`,u=e=>(t.Ot(t.kt(`workflows/${e}`))??``).replace(/^# Save as \S+\. /,`# `),d={check:["- After its first run, make the `plan-gate` job a required check on main."],all:["- After the first run, require the status `plan-gate` and the job `plan` on main.","- Create the environments `production` and `production-manual`, and limit them to main."]},f={workflows:t.Nt(t.Pt([`check`,`all`]),`check`),tool:t.Ut(t.Pt(n)),uses:t.Nt(t.qt().check(t.Qt(/^[\w.-]+\/[\w.-]+@[\w./-]+$/,"must look like `OWNER/REPOSITORY@REF`.")),c)};function p(e,n){return e.length===0?[`Found no root module, so the workflows plan this folder`]:[`Found ${t.cn(e.length,`root`)}: ${t.ln(e,`and`,20)}`,...n.length>0?[`Skipped, for lack of a backend or a provider: ${t.ln(n,`and`,20)}`]:[]]}const m=e=>[`yml`,`yaml`].map(t=>`.github/workflows/${e}.${t}`);function h(e,t){let n=[];e.repositoryRoot()!==`.`&&n.push(`- Move .github to the top of the repository: GitHub runs workflows only from there.`);let r=m(`plan-gate`).find(t=>e.stat(t));return t===`all`&&r!==void 0&&n.push(`- Delete ${r}: its job has the name of the new status, and no review could clear it.`),n}const g=async(n,r)=>{let{options:a}=t.v(n,f,{name:``,least:0,most:0}),{uses:o,workflows:g}=a,_=await t.H(r,void 0).catch(()=>void 0),v=t.h(r,_?[_.roots]:[]),y=a.tool??function(e){let t=i(e);return e.units().size===0?t??`terraform`:t===`terraform`?`terragrunt-terraform`:`terragrunt`}(v);t.y([...p(v.all(),v.skipped()),`The workflows plan with ${y===`terragrunt`?`terragrunt, which runs OpenTofu`:y}. To change that, give --tool`]);let b=function(e,t){let n=t.some(e=>e!==`.`)?`matrix-`:``;return e===`check`?[[`plan-gate`,u(`${n}check`)]]:[[`plan`,u(`${n}plan`)],[`review`,u(`review`)],[`apply`,u(`${n}apply`)]]}(g,v.all()).map(([e,t])=>[e,s(t,y,v).replaceAll(c,o)]),x=t.U.some(e=>r.stat(e)),S=[{paths:t.U,text:l(o)},...x?[]:[{paths:[`.github/plan-gate.test.yml`],text:`# Run these with \`plan-gate test\`.
tests:
  - name: a database is not destroyed
    rules: protect-stateful
    changes:
      - { address: aws_db_instance.main, action: delete }
    expect: [protect-stateful]

  - name: a task definition may be replaced
    changes:
      - { address: aws_ecs_task_definition.app, action: replace }
    expect: []
`}],...b.map(([e,t])=>({paths:m(e),text:t}))],C=!1;for(let{paths:n,text:i}of S){let a=n.find(e=>r.stat(e)),[o=``]=n;a===void 0&&t.en((0,e.resolve)(r.root,o),i),C||=a===void 0,t.y([a===void 0?`Wrote ${o}`:`Kept ${a}, which already exists`])}return C&&t.y([``,`Next:`,...h(r,g),...o===c?[`- In the new files, replace OWNER with the account that hosts Plan Gate.`]:[],`- Add your cloud sign-in where a workflow says so.`,`- Try it now, in a root: ${y.replace(`-terraform`,``)} plan -out="$PWD/tfplan" && plan-gate check tfplan`,`- Keep tfplan out of git: it holds your secrets.`,...d[g]]),t._.passed};exports.init=g;