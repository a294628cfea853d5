// Written by `yarn sync` from the Kit story and the theme. Do not edit.
import type { Library } from './types'

export const mortise: Library = {
  name: 'Mortise',
  entries: [
    {
      group: 'General',
      name: 'Button/Primary',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\n</script>\n\n<template>\n  <MtButton type="primary">${Save:Save}</MtButton>\n</template>',
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/primary',
      symbols: [
        {
          id: 'A0C6A80F-7438-5C90-8571-65D2A3D625BB',
          name: 'Mortise/Button/Primary',
        },
      ],
    },
    {
      group: 'General',
      name: 'Button/Default',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtButton } from '@mortise/button'\nimport '@mortise/button/style'\n</script>\n\n<template>\n  <MtButton>${Cancel:Cancel}</MtButton>\n</template>",
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/default',
      symbols: [
        {
          id: 'B1543E42-4734-5738-8A93-801B0788BAD8',
          name: 'Mortise/Button/Default',
        },
      ],
    },
    {
      group: 'General',
      name: 'Button/Plain',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\n</script>\n\n<template>\n  <MtButton type="primary" plain>${Search:Search}</MtButton>\n</template>',
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/plain',
      symbols: [
        {
          id: 'A27C6207-B755-5C38-8A96-7F70CDCA10C8',
          name: 'Mortise/Button/Plain',
        },
      ],
    },
    {
      group: 'General',
      name: 'Button/Danger',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\n</script>\n\n<template>\n  <MtButton type="danger">${Delete:Delete}</MtButton>\n</template>',
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/danger',
      symbols: [
        {
          id: 'BCC37C25-E552-5E27-8BC9-B7AD57288458',
          name: 'Mortise/Button/Danger',
        },
      ],
    },
    {
      group: 'General',
      name: 'Button/Small',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\n</script>\n\n<template>\n  <MtButton size="small">${Edit:Edit}</MtButton>\n</template>',
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/small',
      symbols: [
        {
          id: 'D454ECA3-1957-553A-8C8A-AFCCB7DAD363',
          name: 'Mortise/Button/Small',
        },
      ],
    },
    {
      group: 'General',
      name: 'Button/Large',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\n</script>\n\n<template>\n  <MtButton type="primary" size="large">${Continue:Continue}</MtButton>\n</template>',
      docs: '?path=/docs/components-button--docs',
      marker: 'mortise:button/large',
      symbols: [
        {
          id: 'A2FA6BF9-9632-54C9-8FAC-2EBA2A8A2D97',
          name: 'Mortise/Button/Large',
        },
      ],
    },
    {
      group: 'General',
      name: 'Link',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtLink } from \'@mortise/link\'\nimport \'@mortise/link/style\'\n</script>\n\n<template>\n  <MtLink href="#terms" type="primary">${Terms of use:Terms of use}</MtLink>\n</template>',
      docs: '?path=/docs/components-link--docs',
      marker: 'mortise:link',
      symbols: [
        {
          id: '6E23B14E-83C6-5091-868C-E2ADED93B6E7',
          name: 'Mortise/Link',
        },
      ],
    },
    {
      group: 'General',
      name: 'Text',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtText } from \'@mortise/text\'\nimport \'@mortise/text/style\'\n</script>\n\n<template>\n  <MtText type="info">${Saved a minute ago:Saved a minute ago}</MtText>\n</template>',
      docs: '?path=/docs/components-text--docs',
      marker: 'mortise:text',
      symbols: [
        {
          id: '7A61C09B-7815-511B-86A6-71DA7BDB3C48',
          name: 'Mortise/Text',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Input/Default',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtInput } from \'@mortise/input\'\nimport \'@mortise/input/style\'\nimport { ref } from \'vue\'\n\nconst text = ref(\'\')\n</script>\n\n<template>\n  <MtInput v-model="text" placeholder="${Name:Name}" aria-label="${Name:Name}" />\n</template>',
      docs: '?path=/docs/components-input--docs',
      marker: 'mortise:input/default',
      symbols: [
        {
          id: '7BB7971F-AF84-5243-864B-16B7DBA3A75D',
          name: 'Mortise/Input/Default',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Input/Password',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtInput } from \'@mortise/input\'\nimport \'@mortise/input/style\'\nimport { ref } from \'vue\'\n\nconst text = ref(\'\')\n</script>\n\n<template>\n  <MtInput v-model="text" show-password placeholder="${Password:Password}" aria-label="${Password:Password}" />\n</template>',
      docs: '?path=/docs/components-input--docs',
      marker: 'mortise:input/password',
      symbols: [
        {
          id: 'ABFBFCDF-8133-53D4-821A-1C7EFAB34BC1',
          name: 'Mortise/Input/Password',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Input/Textarea',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtInput } from \'@mortise/input\'\nimport \'@mortise/input/style\'\nimport { ref } from \'vue\'\n\nconst text = ref(\'\')\n</script>\n\n<template>\n  <MtInput v-model="text" type="textarea" placeholder="${Notes:Notes}" aria-label="${Notes:Notes}" />\n</template>',
      docs: '?path=/docs/components-input--docs',
      marker: 'mortise:input/textarea',
      symbols: [
        {
          id: '14372B1F-28A5-5973-892E-59D575F8AE33',
          name: 'Mortise/Input/Textarea',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Input number',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtInputNumber } from \'@mortise/input-number\'\nimport \'@mortise/input-number/style\'\nimport { ref } from \'vue\'\n\nconst count = ref(3)\n</script>\n\n<template>\n  <MtInputNumber v-model="count" aria-label="Count" />\n</template>',
      docs: '?path=/docs/components-input-number--docs',
      marker: 'mortise:input-number',
      symbols: [
        {
          id: 'C2D1B65C-54A0-578A-8A9B-1AE069FE691A',
          name: 'Mortise/Input number',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Input OTP',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtInputOtp } from '@mortise/input-otp'\nimport '@mortise/input-otp/style'\nimport { ref } from 'vue'\n\nconst text = ref('')\n</script>\n\n<template>\n  <MtInputOtp v-model=\"text\" aria-label=\"Code\" />\n</template>",
      docs: '?path=/docs/components-input-otp--docs',
      marker: 'mortise:input-otp',
      symbols: [
        {
          id: '7169EBCF-32DB-51E0-8527-9B24CD199CD6',
          name: 'Mortise/Input OTP',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Autocomplete',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtAutocomplete } from '@mortise/autocomplete'\nimport '@mortise/autocomplete/style'\nimport { ref } from 'vue'\n\nconst text = ref('')\nconst options = [{ value: 'oak', label: 'Oak' }]\n</script>\n\n<template>\n  <MtAutocomplete\n    v-model=\"text\"\n    :fetch-suggestions=\"options\"\n    placeholder=\"${Search:Search}\"\n    aria-label=\"${Search:Search}\"\n  />\n</template>",
      docs: '?path=/docs/components-autocomplete--docs',
      marker: 'mortise:autocomplete',
      symbols: [
        {
          id: 'F1A0DC6C-B3D3-5A1C-8E72-274F9F53C9F4',
          name: 'Mortise/Autocomplete',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Select',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtSelect } from '@mortise/select'\nimport '@mortise/select/style'\nimport { ref } from 'vue'\n\nconst chosen = ref<string | null>(null)\nconst options = [{ value: 'oak', label: 'Oak' }]\n</script>\n\n<template>\n  <MtSelect v-model=\"chosen\" :options placeholder=\"${Wood:Wood}\" aria-label=\"${Wood:Wood}\" />\n</template>",
      docs: '?path=/docs/components-select--docs',
      marker: 'mortise:select',
      symbols: [
        {
          id: 'AD376DFB-1480-517F-8646-1D191ED26A88',
          name: 'Mortise/Select',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Cascader',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtCascader } from '@mortise/cascader'\nimport '@mortise/cascader/style'\nimport { ref } from 'vue'\n\nconst chosen = ref<string | null>(null)\nconst nodes = [{ value: 'wood', label: 'Wood', children: [{ value: 'oak', label: 'Oak' }] }]\n</script>\n\n<template>\n  <MtCascader v-model=\"chosen\" :options=\"nodes\" placeholder=\"${Region:Region}\" aria-label=\"${Region:Region}\" />\n</template>",
      docs: '?path=/docs/components-cascader--docs',
      marker: 'mortise:cascader',
      symbols: [
        {
          id: 'B962EF85-0BF5-506C-8F2E-0B3DFED19D68',
          name: 'Mortise/Cascader',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Tree select',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtTreeSelect } from '@mortise/tree-select'\nimport '@mortise/tree-select/style'\nimport { ref } from 'vue'\n\nconst chosen = ref<string | null>(null)\nconst nodes = [{ value: 'wood', label: 'Wood', children: [{ value: 'oak', label: 'Oak' }] }]\n</script>\n\n<template>\n  <MtTreeSelect v-model=\"chosen\" :data=\"nodes\" placeholder=\"${Category:Category}\" aria-label=\"${Category:Category}\" />\n</template>",
      docs: '?path=/docs/components-treeselect--docs',
      marker: 'mortise:tree-select',
      symbols: [
        {
          id: 'A9EC74A4-ED5C-58F3-89A6-DBCC31BEADC2',
          name: 'Mortise/Tree select',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Date picker/Date',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtDatePicker } from \'@mortise/date-picker\'\nimport \'@mortise/date-picker/style\'\nimport { ref } from \'vue\'\n\nconst chosen = ref<string | null>(null)\n</script>\n\n<template>\n  <MtDatePicker v-model="chosen" placeholder="${Delivery:Delivery}" aria-label="${Delivery:Delivery}" />\n</template>',
      docs: '?path=/docs/components-date-picker--docs',
      marker: 'mortise:date-picker/date',
      symbols: [
        {
          id: '3861963E-4BA8-5962-8002-7894962DFD5D',
          name: 'Mortise/Date picker/Date',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Date picker/Range',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtDatePicker } from \'@mortise/date-picker\'\nimport \'@mortise/date-picker/style\'\nimport { ref } from \'vue\'\n\nconst chosen = ref<string | null>(null)\n</script>\n\n<template>\n  <MtDatePicker\n    v-model="chosen"\n    type="daterange"\n    start-placeholder="${From:From}"\n    end-placeholder="${Until:Until}"\n  />\n</template>',
      docs: '?path=/docs/components-date-picker--docs',
      marker: 'mortise:date-picker/range',
      symbols: [
        {
          id: '49BA812D-7E64-5D59-89EB-8DA5F9597243',
          name: 'Mortise/Date picker/Range',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Time picker',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtTimePicker } from \'@mortise/time-picker\'\nimport \'@mortise/time-picker/style\'\nimport { ref } from \'vue\'\n\nconst chosen = ref<string | null>(null)\n</script>\n\n<template>\n  <MtTimePicker v-model="chosen" placeholder="${Time:Time}" aria-label="${Time:Time}" />\n</template>',
      docs: '?path=/docs/components-time-picker--docs',
      marker: 'mortise:time-picker',
      symbols: [
        {
          id: 'D09B7C5A-B2DA-52F7-8297-B3776AA5CA0F',
          name: 'Mortise/Time picker',
        },
      ],
    },
    {
      group: 'Pickers',
      name: 'Color picker',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtColorPicker } from '@mortise/color-picker'\nimport '@mortise/color-picker/style'\nimport { ref } from 'vue'\n\nconst color = ref('#3b5bdb')\n</script>\n\n<template>\n  <MtColorPicker v-model=\"color\" aria-label=\"Colour\" />\n</template>",
      docs: '?path=/docs/components-color-picker--docs',
      marker: 'mortise:color-picker',
      symbols: [
        {
          id: 'DC273A6D-F7C6-57F4-8458-E6F472ABD10C',
          name: 'Mortise/Color picker',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Checkbox/On',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtCheckbox } from '@mortise/checkbox'\nimport '@mortise/checkbox/style'\nimport { ref } from 'vue'\n\nconst isOn = ref(true)\n</script>\n\n<template>\n  <MtCheckbox v-model=\"isOn\">${Remember me:Remember me}</MtCheckbox>\n</template>",
      docs: '?path=/docs/components-checkbox--docs',
      marker: 'mortise:checkbox/on',
      symbols: [
        {
          id: '3612659A-DB13-567F-8FBB-FB7025131557',
          name: 'Mortise/Checkbox/On',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Checkbox/Off',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtCheckbox } from '@mortise/checkbox'\nimport '@mortise/checkbox/style'\nimport { ref } from 'vue'\n\nconst isOff = ref(false)\n</script>\n\n<template>\n  <MtCheckbox v-model=\"isOff\">${Send news:Send news}</MtCheckbox>\n</template>",
      docs: '?path=/docs/components-checkbox--docs',
      marker: 'mortise:checkbox/off',
      symbols: [
        {
          id: '32B6C4F1-7C41-5E63-8578-47200F68C6FF',
          name: 'Mortise/Checkbox/Off',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Switch/On',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtSwitch } from \'@mortise/switch\'\nimport \'@mortise/switch/style\'\nimport { ref } from \'vue\'\n\nconst isOn = ref(true)\n</script>\n\n<template>\n  <MtSwitch v-model="isOn" active-text="${Receipts:Receipts}" />\n</template>',
      docs: '?path=/docs/components-switch--docs',
      marker: 'mortise:switch/on',
      symbols: [
        {
          id: '016E1F60-DF8B-5159-86E7-A0DD6885CD5B',
          name: 'Mortise/Switch/On',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Switch/Off',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtSwitch } from \'@mortise/switch\'\nimport \'@mortise/switch/style\'\nimport { ref } from \'vue\'\n\nconst isOff = ref(false)\n</script>\n\n<template>\n  <MtSwitch v-model="isOff" active-text="${Backups:Backups}" />\n</template>',
      docs: '?path=/docs/components-switch--docs',
      marker: 'mortise:switch/off',
      symbols: [
        {
          id: 'EE8A2B62-CB3F-504A-83B6-9478BF32AEF0',
          name: 'Mortise/Switch/Off',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Radio/Group',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtRadio, MtRadioGroup } from \'@mortise/radio\'\nimport \'@mortise/radio/style\'\nimport { ref } from \'vue\'\n\nconst choice = ref(\'first\')\n</script>\n\n<template>\n  <MtRadioGroup v-model="choice" aria-label="Shipping">\n    <MtRadio value="first">${Standard:Standard}</MtRadio>\n    <MtRadio value="second">${Express:Express}</MtRadio>\n  </MtRadioGroup>\n</template>',
      docs: '?path=/docs/components-radio--docs',
      marker: 'mortise:radio/group',
      symbols: [
        {
          id: 'ECC52312-2CCC-5A5C-866C-48E7A8E80C19',
          name: 'Mortise/Radio/Group',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Radio/Buttons',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtRadioButton, MtRadioGroup } from \'@mortise/radio\'\nimport \'@mortise/radio/style\'\nimport { ref } from \'vue\'\n\nconst choice = ref(\'first\')\n</script>\n\n<template>\n  <MtRadioGroup v-model="choice" aria-label="Period">\n    <MtRadioButton value="first">${Week:Week}</MtRadioButton>\n    <MtRadioButton value="second">${Month:Month}</MtRadioButton>\n  </MtRadioGroup>\n</template>',
      docs: '?path=/docs/components-radio--docs',
      marker: 'mortise:radio/buttons',
      symbols: [
        {
          id: '1DECD1BA-E229-5EC7-85BD-756D84434CB9',
          name: 'Mortise/Radio/Buttons',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Slider',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtSlider } from \'@mortise/slider\'\nimport \'@mortise/slider/style\'\nimport { ref } from \'vue\'\n\nconst share = ref(40)\n</script>\n\n<template>\n  <MtSlider v-model="share" aria-label="Volume" />\n</template>',
      docs: '?path=/docs/components-slider--docs',
      marker: 'mortise:slider',
      symbols: [
        {
          id: '8FEA5A74-5CC2-5929-8F39-207562ABB7A8',
          name: 'Mortise/Slider',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Rate',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtRate } from \'@mortise/rate\'\nimport \'@mortise/rate/style\'\nimport { ref } from \'vue\'\n\nconst count = ref(3)\n</script>\n\n<template>\n  <MtRate v-model="count" aria-label="Rating" />\n</template>',
      docs: '?path=/docs/components-rate--docs',
      marker: 'mortise:rate',
      symbols: [
        {
          id: '80D0B66E-492A-54FA-86BC-B2DD9AF05EA9',
          name: 'Mortise/Rate',
        },
      ],
    },
    {
      group: 'Inputs',
      name: 'Upload',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtUpload } from \'@mortise/upload\'\nimport \'@mortise/upload/style\'\n</script>\n\n<template>\n  <MtUpload action="/files" drag aria-label="Files" />\n</template>',
      docs: '?path=/docs/components-upload--docs',
      marker: 'mortise:upload',
      symbols: [
        {
          id: '3F485E3D-4F96-55C0-885A-A099869B1C94',
          name: 'Mortise/Upload',
        },
      ],
    },
    {
      group: 'Forms',
      name: 'Form item',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtForm } from '@mortise/form'\nimport '@mortise/form/style'\nimport { MtFormItem } from '@mortise/form-item'\nimport '@mortise/form-item/style'\nimport { MtInput } from '@mortise/input'\nimport '@mortise/input/style'\nimport { reactive } from 'vue'\n\nconst model = reactive({ email: '' })\n</script>\n\n<template>\n  <MtForm :model label-position=\"top\">\n    <MtFormItem prop=\"email\" label=\"${Email:Email}\" hint=\"${For the receipt:For the receipt}\" required>\n      <MtInput v-model=\"model.email\" />\n    </MtFormItem>\n  </MtForm>\n</template>",
      docs: '?path=/docs/forms-form-item--docs',
      marker: 'mortise:form-item',
      symbols: [
        {
          id: '35EE3D1A-F6D7-589B-85D6-ABCFC5D00037',
          name: 'Mortise/Form item',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Tag/Default',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtTag } from '@mortise/tag'\nimport '@mortise/tag/style'\n</script>\n\n<template>\n  <MtTag>${New:New}</MtTag>\n</template>",
      docs: '?path=/docs/components-tag--docs',
      marker: 'mortise:tag/default',
      symbols: [
        {
          id: '9316D3E0-02FB-5825-8CF0-B1AE4252801D',
          name: 'Mortise/Tag/Default',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Tag/Success',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtTag } from \'@mortise/tag\'\nimport \'@mortise/tag/style\'\n</script>\n\n<template>\n  <MtTag type="success">${Paid:Paid}</MtTag>\n</template>',
      docs: '?path=/docs/components-tag--docs',
      marker: 'mortise:tag/success',
      symbols: [
        {
          id: '69A92F87-9C3F-52F1-8810-1FAE5DC86B7A',
          name: 'Mortise/Tag/Success',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Tag/Danger',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtTag } from \'@mortise/tag\'\nimport \'@mortise/tag/style\'\n</script>\n\n<template>\n  <MtTag type="danger" closable>${Overdue:Overdue}</MtTag>\n</template>',
      docs: '?path=/docs/components-tag--docs',
      marker: 'mortise:tag/danger',
      symbols: [
        {
          id: 'F652D1F1-379A-52EC-8118-C9CBF3593438',
          name: 'Mortise/Tag/Danger',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Badge',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtBadge } from '@mortise/badge'\nimport '@mortise/badge/style'\nimport { MtButton } from '@mortise/button'\nimport '@mortise/button/style'\nimport { ref } from 'vue'\n\nconst count = ref(3)\n</script>\n\n<template>\n  <MtBadge :value=\"count\"><MtButton>${Inbox:Inbox}</MtButton></MtBadge>\n</template>",
      docs: '?path=/docs/components-badge--docs',
      marker: 'mortise:badge',
      symbols: [
        {
          id: '1AC0C8FD-B631-56FA-81EC-F74E5E962862',
          name: 'Mortise/Badge',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Avatar',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtAvatar } from '@mortise/avatar'\nimport '@mortise/avatar/style'\n</script>\n\n<template>\n  <MtAvatar>${OK:OK}</MtAvatar>\n</template>",
      docs: '?path=/docs/components-avatar--docs',
      marker: 'mortise:avatar',
      symbols: [
        {
          id: 'A880FB12-F30D-55DE-84A1-B0068B2E0D52',
          name: 'Mortise/Avatar',
        },
      ],
    },
    {
      group: 'Feedback',
      name: 'Progress',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtProgress } from '@mortise/progress'\nimport '@mortise/progress/style'\nimport { ref } from 'vue'\n\nconst share = ref(40)\n</script>\n\n<template>\n  <MtProgress :percentage=\"share\" />\n</template>",
      docs: '?path=/docs/components-progress--docs',
      marker: 'mortise:progress',
      symbols: [
        {
          id: '0972BB4D-0A06-512B-8D65-0469F099C03A',
          name: 'Mortise/Progress',
        },
      ],
    },
    {
      group: 'Layout',
      name: 'Divider',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtDivider } from '@mortise/divider'\nimport '@mortise/divider/style'\n</script>\n\n<template>\n  <MtDivider>${or:or}</MtDivider>\n</template>",
      docs: '?path=/docs/components-divider--docs',
      marker: 'mortise:divider',
      symbols: [
        {
          id: 'A1FE4ACB-0B73-51FE-8023-7A0FAF15113B',
          name: 'Mortise/Divider',
        },
      ],
    },
    {
      group: 'Feedback',
      name: 'Alert/Success',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtAlert } from \'@mortise/alert\'\nimport \'@mortise/alert/style\'\n</script>\n\n<template>\n  <MtAlert type="success" title="${The order was sent:The order was sent}" />\n</template>',
      docs: '?path=/docs/components-alert--docs',
      marker: 'mortise:alert/success',
      symbols: [
        {
          id: 'EF9A82DF-AE05-58BF-87AB-6EE4256E785E',
          name: 'Mortise/Alert/Success',
        },
      ],
    },
    {
      group: 'Feedback',
      name: 'Alert/Error',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtAlert } from \'@mortise/alert\'\nimport \'@mortise/alert/style\'\n</script>\n\n<template>\n  <MtAlert type="error" title="${Payment failed:Payment failed}" description="${Try another card.:Try another card.}" />\n</template>',
      docs: '?path=/docs/components-alert--docs',
      marker: 'mortise:alert/error',
      symbols: [
        {
          id: '4BB9E650-5FAC-5184-8E40-46636089D43D',
          name: 'Mortise/Alert/Error',
        },
      ],
    },
    {
      group: 'Navigation',
      name: 'Breadcrumb',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtBreadcrumb, MtBreadcrumbItem } from \'@mortise/breadcrumb\'\nimport \'@mortise/breadcrumb/style\'\n</script>\n\n<template>\n  <MtBreadcrumb>\n    <MtBreadcrumbItem href="#home">${Home:Home}</MtBreadcrumbItem>\n    <MtBreadcrumbItem>${Orders:Orders}</MtBreadcrumbItem>\n  </MtBreadcrumb>\n</template>',
      docs: '?path=/docs/components-breadcrumb--docs',
      marker: 'mortise:breadcrumb',
      symbols: [
        {
          id: '56E77B0A-86CD-5673-8F1A-6CCBC69CFB06',
          name: 'Mortise/Breadcrumb',
        },
      ],
    },
    {
      group: 'Navigation',
      name: 'Dropdown',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtDropdown, MtDropdownMenu, MtDropdownItem } from \'@mortise/dropdown\'\nimport \'@mortise/dropdown/style\'\n</script>\n\n<template>\n  <MtDropdown split-button>\n    ${Export:Export}\n    <template #dropdown>\n      <MtDropdownMenu><MtDropdownItem command="csv">${As CSV:As CSV}</MtDropdownItem></MtDropdownMenu>\n    </template>\n  </MtDropdown>\n</template>',
      docs: '?path=/docs/components-dropdown--docs',
      marker: 'mortise:dropdown',
      symbols: [
        {
          id: '5BC936F3-2331-5D3B-87E4-F483CF94CCF6',
          name: 'Mortise/Dropdown',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Pagination',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtPagination } from \'@mortise/pagination\'\nimport \'@mortise/pagination/style\'\nimport { ref } from \'vue\'\n\nconst page = ref(2)\n</script>\n\n<template>\n  <MtPagination v-model:current-page="page" :total="50" layout="prev, pager, next" />\n</template>',
      docs: '?path=/docs/components-pagination--docs',
      marker: 'mortise:pagination',
      symbols: [
        {
          id: '1FCC1F1F-52F9-5AA2-846E-121F2F682B46',
          name: 'Mortise/Pagination',
        },
      ],
    },
    {
      group: 'Navigation',
      name: 'Tabs',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtTabs, MtTabPane } from \'@mortise/tabs\'\nimport \'@mortise/tabs/style\'\nimport { ref } from \'vue\'\n\nconst choice = ref(\'first\')\n</script>\n\n<template>\n  <MtTabs v-model="choice">\n    <MtTabPane name="first" label="${Details:Details}" />\n    <MtTabPane name="second" label="${History:History}" />\n  </MtTabs>\n</template>',
      docs: '?path=/docs/components-tabs--docs',
      marker: 'mortise:tabs',
      symbols: [
        {
          id: '8C9FC6CC-541A-5CF0-8552-95F9B8237EED',
          name: 'Mortise/Tabs',
        },
      ],
    },
    {
      group: 'Navigation',
      name: 'Steps',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtSteps, MtStep } from \'@mortise/steps\'\nimport \'@mortise/steps/style\'\n</script>\n\n<template>\n  <MtSteps :active="1"><MtStep title="${Cart:Cart}" /><MtStep title="${Payment:Payment}" /></MtSteps>\n</template>',
      docs: '?path=/docs/components-steps--docs',
      marker: 'mortise:steps',
      symbols: [
        {
          id: '37DC4BCF-9666-504E-8D0A-D58F38A99F50',
          name: 'Mortise/Steps',
        },
      ],
    },
    {
      group: 'Navigation',
      name: 'Menu',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtMenu, MtMenuItem } from \'@mortise/menu\'\nimport \'@mortise/menu/style\'\n</script>\n\n<template>\n  <MtMenu default-active="first" aria-label="Sections">\n    <MtMenuItem index="first">${Products:Products}</MtMenuItem>\n    <MtMenuItem index="second">${Orders:Orders}</MtMenuItem>\n  </MtMenu>\n</template>',
      docs: '?path=/docs/components-menu--docs',
      marker: 'mortise:menu',
      symbols: [
        {
          id: '17EC8087-0092-5881-8AB8-A348B2B37991',
          name: 'Mortise/Menu',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Tree',
      platform: 'vue',
      code: "<script setup lang=\"ts\">\nimport { MtTree } from '@mortise/tree'\nimport '@mortise/tree/style'\n\nconst nodes = [{ value: 'wood', label: 'Wood', children: [{ value: 'oak', label: 'Oak' }] }]\n</script>\n\n<template>\n  <MtTree :data=\"nodes\" node-key=\"value\" show-checkbox default-expand-all aria-label=\"Woods\" />\n</template>",
      docs: '?path=/docs/components-tree--docs',
      marker: 'mortise:tree',
      symbols: [
        {
          id: '487653A1-85D3-527D-8084-C89CE6ACE465',
          name: 'Mortise/Tree',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Table',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtTable, MtTableColumn } from \'@mortise/table\'\nimport \'@mortise/table/style\'\n\nconst rows = [\n  { id: 1041, item: \'Oak boards\' },\n  { id: 1042, item: \'Ash boards\' },\n]\n</script>\n\n<template>\n  <MtTable :data="rows" row-key="id">\n    <MtTableColumn prop="id" label="${Order:Order}" sortable />\n    <MtTableColumn prop="item" label="${Item:Item}" />\n  </MtTable>\n</template>',
      docs: '?path=/docs/components-table--docs',
      marker: 'mortise:table',
      symbols: [
        {
          id: '1B886223-4C61-5EAF-81C8-F542205F91BE',
          name: 'Mortise/Table',
        },
      ],
    },
    {
      group: 'Data',
      name: 'Descriptions',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtDescriptions, MtDescriptionsItem } from \'@mortise/descriptions\'\nimport \'@mortise/descriptions/style\'\n</script>\n\n<template>\n  <MtDescriptions :column="1" border>\n    <MtDescriptionsItem label="${Wood:Wood}">${Oak:Oak}</MtDescriptionsItem>\n    <MtDescriptionsItem label="${Finish:Finish}">${Oiled:Oiled}</MtDescriptionsItem>\n  </MtDescriptions>\n</template>',
      docs: '?path=/docs/components-descriptions--docs',
      marker: 'mortise:descriptions',
      symbols: [
        {
          id: '3C17DA6A-7C7C-53EF-82F8-4AD0B18AFDB7',
          name: 'Mortise/Descriptions',
        },
      ],
    },
    {
      group: 'Layout',
      name: 'Card',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtCard } from \'@mortise/card\'\nimport \'@mortise/card/style\'\n</script>\n\n<template>\n  <MtCard header="${Delivery:Delivery}">${Three working days:Three working days}</MtCard>\n</template>',
      docs: '?path=/docs/components-card--docs',
      marker: 'mortise:card',
      symbols: [
        {
          id: 'B6DDA4CA-9843-5729-8DD7-34887178CF59',
          name: 'Mortise/Card',
        },
      ],
    },
    {
      group: 'Layout',
      name: 'Collapse',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtCollapse, MtCollapseItem } from \'@mortise/collapse\'\nimport \'@mortise/collapse/style\'\n</script>\n\n<template>\n  <MtCollapse\n    ><MtCollapseItem name="returns" title="${Returns:Returns}">${Within 30 days:Within 30 days}</MtCollapseItem></MtCollapse\n  >\n</template>',
      docs: '?path=/docs/components-collapse--docs',
      marker: 'mortise:collapse',
      symbols: [
        {
          id: '82362A4F-3001-5B7D-801C-EB1DC0C7D93F',
          name: 'Mortise/Collapse',
        },
      ],
    },
    {
      group: 'Feedback',
      name: 'Skeleton',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtSkeleton } from \'@mortise/skeleton\'\nimport \'@mortise/skeleton/style\'\n</script>\n\n<template>\n  <MtSkeleton :rows="2" />\n</template>',
      docs: '?path=/docs/components-skeleton--docs',
      marker: 'mortise:skeleton',
      symbols: [
        {
          id: '4A0EF3D7-4093-587D-8964-1174C182E391',
          name: 'Mortise/Skeleton',
        },
      ],
    },
    {
      group: 'Feedback',
      name: 'Empty',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtEmpty } from \'@mortise/empty\'\nimport \'@mortise/empty/style\'\n</script>\n\n<template>\n  <MtEmpty description="${No orders yet:No orders yet}" />\n</template>',
      docs: '?path=/docs/components-empty--docs',
      marker: 'mortise:empty',
      symbols: [
        {
          id: '35138450-CAB3-500D-8BDD-5932382F587D',
          name: 'Mortise/Empty',
        },
      ],
    },
    {
      group: 'Overlays',
      name: 'Dialog',
      platform: 'vue',
      code: '<script setup lang="ts">\nimport { MtButton } from \'@mortise/button\'\nimport \'@mortise/button/style\'\nimport { MtDialog } from \'@mortise/dialog\'\nimport \'@mortise/dialog/style\'\nimport { ref } from \'vue\'\n\nconst isOpen = ref(false)\n</script>\n\n<template>\n  <MtButton @click="isOpen = true">${Open:Open}</MtButton>\n  <MtDialog v-model="isOpen" title="${Discard the draft?:Discard the draft?}" width="400">\n    ${Your changes will be lost.:Your changes will be lost.}\n    <template #footer>\n      <MtButton @click="isOpen = false">${Keep:Keep}</MtButton>\n      <MtButton type="danger">${Discard:Discard}</MtButton>\n    </template>\n  </MtDialog>\n</template>',
      docs: '?path=/docs/components-dialog--docs',
      marker: 'mortise:dialog',
      symbols: [
        {
          id: '5555755D-A4A4-52FD-8736-2ED0D2708051',
          name: 'Mortise/Dialog',
        },
      ],
    },
  ],
  tokens: {
    '--mt-color-primary': '#3b5bdb',
    '--mt-color-success': '#1a7f4b',
    '--mt-color-warning': '#f2b036',
    '--mt-color-danger': '#cf3339',
    '--mt-color-info': '#5f6879',
    '--mt-color-surface': '#fff',
    '--mt-color-surface-raised': '#fff',
    '--mt-color-fill': '#f3f4f7',
    '--mt-color-text': '#1c2029',
    '--mt-color-text-muted': '#5f6879',
    '--mt-color-border': '#8b93a3',
    '--mt-color-divider': '#dfe2e8',
    '--mt-font-size-xs': '0.75rem',
    '--mt-font-size-sm': '0.8125rem',
    '--mt-font-size-md': '0.875rem',
    '--mt-font-size-lg': '1rem',
    '--mt-font-size-xl': '1.25rem',
    '--mt-line-height': '1.25rem',
    '--mt-space-1': '0.25rem',
    '--mt-space-2': '0.5rem',
    '--mt-radius-sm': '0.25rem',
    '--mt-radius-md': '0.5rem',
    '--mt-radius-lg': '0.75rem',
    '--mt-radius-full': '99rem',
    '--mt-space-3': '0.75rem',
    '--mt-space-4': '1rem',
    '--mt-space-5': '1.5rem',
    '--mt-space-6': '2rem',
    '--mt-height-small': '1.875rem',
    '--mt-height-default': '2.25rem',
    '--mt-height-large': '2.75rem',
    '--mt-form-message-height': '1.125rem',
    '--mt-form-row-gap': '0.25rem',
  },
}
