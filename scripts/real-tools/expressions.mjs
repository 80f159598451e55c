// Random expressions. Most have the right types, and a few do not.

export const DECLARATIONS = `variable "names" {
  type    = list(string)
  default = ["b", "a", "b", ""]
}
variable "none" {
  type    = list(string)
  default = []
}
variable "zones" {
  type    = set(string)
  default = ["z", "10", "9"]
}
variable "sizes" {
  type    = map(number)
  default = { a = 1, b = "2" }
}
variable "labels" {
  type    = map(string)
  default = { a = "x", k = true }
}
variable "absent" {
  type    = string
  default = null
}
variable "rules" {
  type    = list(object({ name = string, port = optional(number, 80), tags = optional(map(string)) }))
  default = [{ name = "web" }, { name = 5, port = "22", tags = { a = 1 } }]
}
resource "terraform_data" "text" { input = "a-\\"b" }
resource "terraform_data" "empty" { input = "" }
resource "terraform_data" "number" { input = 2 }
resource "terraform_data" "flag" { input = true }
resource "terraform_data" "list" { input = ["q", "a"] }
resource "terraform_data" "map" { input = { a = "late", z = "last" } }
`;

// S is a string, N a number, B a flag, L a list, M a map, and A any of them.
const LEAVES = {
  S: '"a" | "b" | "" | "A b-c" | "1" | "true" | " x\\n" | "a/b/../c/" | "<é>" | var.absent | var.labels.k | terraform_data.text.output | terraform_data.empty.output | "x${terraform_data.text.output}y"',
  N: '0 | 1 | 2 | 3 | -1 | 10 | 0.5 | var.sizes.b | terraform_data.number.output',
  B: 'true | false | terraform_data.flag.output',
  L: '[] | ["b", "a"] | [2, 10] | var.names | var.none | var.zones | var.rules[*].name | var.rules[*].port | terraform_data.list.output',
  M: '{} | { a = 1 } | { b = "x", a = "y" } | var.sizes | var.labels | var.rules[0] | var.rules[1] | terraform_data.map.output',
};

const FORMS = {
  S: `"\${@S}-\${@N}" | "%{if @B}\${@S}%{else}n%{endif}" | "%{for k, v in @L~} \${k}=\${v} %{~endfor}" | join(@S, @L) | format("%s:%d%%", @S, @N) | format("%v%02d", @A, @N) | lower(@S) | upper(@S) | title(@S) | strrev(@S) | indent(@N, @S) | trimspace(@S) | chomp(@S) | trim(@S, @S) | trimprefix(@S, @S) | trimsuffix(@S, @S) | replace(@S, @S, @S) | replace(@S, "/([a-z])-?/", "<$1>") | regex("[a-z]+", @S) | substr(@S, @N, @N) | basename(@S) | dirname(@S) | tostring(@A) | jsonencode(@A) | base64encode(@S) | base64decode(base64encode(@S)) | urlencode(@S) | md5(@S) | sha256(@S) | coalesce(@S, @S) | element(@L, @N) | lookup(@M, @S, @S) | one(@L) | (@L)[@N] | (@M)[@S] | (@M).a`,
  N: 'length(@L) | length(@M) | length(@S) | (@N + @N) | (@N - @N * @N) | (@N / 2) | (@N % 3) | (-@N) | max(@N, @N) | min([@N, @N]...) | tonumber(@S) | sum(@L) | index(@L, @A) | lookup(@M, @S, @N)',
  B: '(@A == @A) | (@S != @S) | (@S == "") | (@A == null) | (@N < @N) | (length(@L) > 0) | (@B && @B) | (@B || @B) | !@B | can(@A) | contains(@L, @A) | startswith(@S, @S) | endswith(@S, @S) | strcontains(@S, @S) | alltrue([@B, @B]) | anytrue([@B]) | tobool(@S)',
  L: `[@S, @S] | [@A, @A] | [@A] | concat(@L, @L) | flatten([@L, @A]) | compact(@L) | chunklist(@L, @N) | distinct(@L) | sort(@L) | reverse(@L) | toset(@L) | tolist(@L) | slice(@L, @N, @N) | keys(@M) | values(@M) | split(@S, @S) | range(@N) | range(@N, @N) | coalescelist(@L, @L) | formatlist("%s/%s", @L, @S) | regexall("[a-z]", @S) | setunion(@L, @L) | setsubtract(@L, @L) | setintersection(@L, @L) | setproduct(@L, @L) | (@A)[*] | [for v in @L : "\${v}!"] | [for k, v in @L : [k, v] if @B] | [for k, v in @M : v if v != @A]`,
  M: '{ a = @A, b = @A } | { (@S) = @A, a = @S } | merge(@M, @M) | tomap(@M) | zipmap(@L, @L) | jsondecode(jsonencode(@M)) | yamldecode("a: ${@S}\\nb: [${@N}, no, ${@B}, s3:Get]") | yamldecode(jsonencode(@M)) | { for v in @L : v => @A } | { for k, v in @M : "g" => v... }',
};

const choicesIn = (text) => text.split(' | ');

export function expressionsFrom(seed, count) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  const pick = (choices) => choices[below(choices.length)];
  const expression = (wanted, depth) => {
    const type = wanted === 'A' || below(25) === 0 ? pick([...'SNBLM']) : wanted;
    if (depth === 0) return pick(choicesIn(LEAVES[type]));
    const forms =
      below(6) === 0
        ? [`(@B ? @${type} : @${type})`, `(@B ? @${type} : @A)`, `try(@${type}, @A)`]
        : choicesIn(FORMS[type]);
    return pick(forms).replace(/@([A-Z])/g, (_, inner) => expression(inner, below(depth)));
  };
  return Array.from({ length: count }, () => expression(pick([...'SSNBLLM']), 1 + below(4)));
}
