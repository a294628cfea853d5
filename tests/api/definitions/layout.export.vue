<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm, type FormConfig, type SchemaFormProps } from '@mortise/schema-form'
import '@mortise/schema-form/style'

defineProps<{
  request?: SchemaFormProps['request']
  controls?: SchemaFormProps['controls']
  onSubmit?: SchemaFormProps['onSubmit']
}>()

const values = defineModel<Record<string, unknown>>()

const submitText = "Submit"

const config: FormConfig = {
  "version": 1,
  "labelPosition": "top",
  "formItemList": [
    {
      "type": "alert",
      "label": "A notice of info",
      "subtype": "info",
      "hint": "Keeps \u003c/script>, {{ 1 }} and \"quotes\""
    },
    {
      "type": "alert",
      "label": "A notice of success",
      "subtype": "success"
    },
    {
      "type": "alert",
      "label": "A notice of warning",
      "subtype": "warning"
    },
    {
      "type": "alert",
      "label": "A notice of error",
      "subtype": "error"
    },
    {
      "type": "group",
      "label": "Address",
      "formItemList": [
        {
          "type": "columns",
          "columns": [
            {
              "formItemList": [
                {
                  "type": "input",
                  "key": "street",
                  "label": "Street"
                }
              ],
              "span": 2
            },
            {
              "formItemList": [
                {
                  "type": "input",
                  "key": "postcode",
                  "label": "Postcode"
                }
              ],
              "span": 1
            },
            {
              "formItemList": []
            }
          ]
        }
      ],
      "key": "address",
      "hint": "Where it goes"
    },
    {
      "type": "divider",
      "label": "Who comes"
    },
    {
      "type": "list",
      "key": "guests",
      "label": "Guests",
      "formItemList": [
        {
          "type": "switch",
          "key": "child",
          "label": "Child"
        },
        {
          "type": "number",
          "key": "age",
          "label": "Age",
          "visible": {
            "all": [
              {
                "field": "guests.*.child",
                "op": "eq",
                "value": false
              }
            ]
          }
        }
      ],
      "min": 1,
      "max": 4,
      "addText": "Add a guest",
      "hint": "Four at most",
      "required": true,
      "rules": [
        {
          "max": 3,
          "level": "warning"
        }
      ]
    },
    {
      "type": "group",
      "label": "Other",
      "formItemList": [
        {
          "type": "input",
          "key": "wishes",
          "label": "Wishes"
        }
      ]
    }
  ],
  "size": "default"
}
</script>

<template>
  <MtSchemaForm v-model="values" :config :request :controls :on-submit>
    <MtButton type="primary" native-type="submit">{{ submitText }}</MtButton>
  </MtSchemaForm>
</template>
